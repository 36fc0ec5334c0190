package org.multilog.core.fd.constraint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.domain.ValueGraph;
import org.multilog.core.fd.propagator.Matching;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.store.Constraint;
import org.multilog.core.fd.store.ConstraintStore;
import org.multilog.core.fd.store.FdAttribute;
import org.multilog.core.fd.store.Verdict;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** {@code global_cardinality/2}. The arguments are the variables, then a count for each key. */
public final class Cardinality extends Constraint {
  private final List<Bound> keys = new ArrayList<>();
  private final Domain allowed;

  /** The keys must be in ascending order. */
  public Cardinality(Term[] keys) {
    List<Domain> singletons = new ArrayList<>();
    for (Term key : keys) {
      this.keys.add(Bound.of(key));
      singletons.add(FdAttribute.domain(key));
    }
    this.allowed = Domain.union(singletons);
  }

  /** Joins each variable to its values, which must all be in an ascending list. */
  static ValueGraph graph(List<Term> variables, List<Bound> values) {
    ValueGraph graph = new ValueGraph(variables.size(), values.size());
    for (int i = 0; i < variables.size(); i++) {
      for (Bound value : FdAttribute.domain(variables.get(i)).values()) {
        graph.addEdge(i, Collections.binarySearch(values, value));
      }
    }
    return graph;
  }

  /** Removes the edges of a solved graph that no assignment uses. */
  static boolean prune(
      ConstraintStore store, ValueGraph graph, List<Term> variables, List<Bound> values) {
    for (int i = 0; i < variables.size(); i++) {
      List<Domain> lost = new ArrayList<>();
      for (int edge = 0; edge < graph.degree(i); edge++) {
        if (!graph.isSupported(i, graph.candidate(i, edge))) {
          lost.add(Domain.of(values.get(graph.candidate(i, edge))));
        }
      }
      if (!store.narrow(variables.get(i), Domain.union(lost).complement())) {
        return false;
      }
    }
    return true;
  }

  static long[] toLongs(List<Bound> values) {
    long[] longs = new long[values.size()];
    for (int i = 0; i < longs.length; i++) {
      longs[i] = values.get(i).toLong();
    }
    return longs;
  }

  @Override
  protected Wake wake() {
    return Wake.LAST;
  }

  @Override
  protected Verdict propagate(ConstraintStore store, Term[] args) {
    int size = args.length - keys.size();
    List<Term> variables = Arrays.asList(args).subList(0, size);
    boolean ground = true;
    for (Term variable : variables) {
      ground &= !(variable instanceof Var);
      if (!store.narrow(variable, allowed)) {
        return Verdict.FAILED;
      }
    }
    ValueGraph graph = graph(variables, keys);
    for (int key = 0; key < keys.size(); key++) {
      if (!store.narrow(args[size + key], Domain.of(graph.forced(key), graph.possible(key)))) {
        return Verdict.FAILED;
      }
      Domain count = FdAttribute.domain(args[size + key]);
      graph.limit(key, (int) count.min().toLong(), (int) count.max().toLong());
    }
    boolean consistent = graph.solve() && prune(store, graph, variables, keys);
    return ground ? Verdict.entailedIf(consistent) : Verdict.pendingIf(consistent);
  }

  @Override
  protected boolean compile(Model model, int[] args) {
    if (!allowed.isSmall()) {
      return false;
    }
    int size = args.length - keys.size();
    Matching.post(
        model,
        Arrays.copyOf(args, size),
        toLongs(keys),
        Arrays.copyOfRange(args, size, args.length));
    return true;
  }

  @Override
  protected Term goal(Term[] args) {
    int size = args.length - keys.size();
    List<Term> pairs = new ArrayList<>();
    for (int key = 0; key < keys.size(); key++) {
      pairs.add(Struct.of(Functor.MINUS, keys.get(key).toTerm(), args[size + key]));
    }
    return Struct.of("global_cardinality", Lists.of(Arrays.copyOf(args, size)), Lists.of(pairs));
  }
}
