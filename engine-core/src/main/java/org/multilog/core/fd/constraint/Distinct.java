package org.multilog.core.fd.constraint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.domain.ValueGraph;
import org.multilog.core.fd.propagator.Matching;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.store.Constraint;
import org.multilog.core.fd.store.ConstraintStore;
import org.multilog.core.fd.store.FdAttribute;
import org.multilog.core.fd.store.Verdict;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** {@code all_different/1}, and {@code all_distinct/1}, which removes all that no solution uses. */
public final class Distinct extends Constraint {
  /** In the flat solver, a variable of a wider span than this takes no part in the matching. */
  private static final int WIDEST_MATCHED = 1 << 10;

  private final boolean complete;

  public Distinct(boolean complete) {
    this.complete = complete;
  }

  @Override
  protected Wake wake() {
    return complete ? Wake.LAST : Wake.ON_VALUE;
  }

  @Override
  protected Verdict propagate(ConstraintStore store, Term[] args) {
    List<Domain> values = new ArrayList<>();
    List<Term> open = new ArrayList<>();
    for (Term arg : args) {
      if (arg instanceof Var) {
        open.add(arg);
      } else {
        values.add(FdAttribute.domain(arg));
      }
    }
    Domain taken = Domain.union(values);
    if (!taken.size().equals(Bound.of(values.size())) || !exclude(store, open, taken)) {
      return Verdict.FAILED;
    }
    return open.size() <= 1 ? Verdict.ENTAILED : Verdict.pendingIf(!complete || match(store, open));
  }

  /** A variable with more values than there are variables only loses what the others use up. */
  private static boolean match(ConstraintStore store, List<Term> open) {
    List<Term> narrow = new ArrayList<>();
    List<Term> wide = new ArrayList<>();
    List<Domain> domains = new ArrayList<>();
    for (Term variable : open) {
      Domain domain = FdAttribute.domain(variable);
      if (Bound.of(open.size()).isBelow(domain.size())) {
        wide.add(variable);
      } else {
        narrow.add(variable);
        domains.add(domain);
      }
    }
    List<Bound> values = Domain.union(domains).values();
    ValueGraph graph = Cardinality.graph(narrow, values);
    if (!graph.solve() || !Cardinality.prune(store, graph, narrow, values)) {
      return false;
    }
    List<Domain> usedUp = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      if (graph.isSaturated(i)) {
        usedUp.add(Domain.of(values.get(i)));
      }
    }
    return exclude(store, wide, Domain.union(usedUp));
  }

  private static boolean exclude(ConstraintStore store, List<Term> variables, Domain values) {
    Domain rest = values.complement();
    for (Term variable : variables) {
      if (!store.narrow(variable, rest)) {
        return false;
      }
    }
    return true;
  }

  @Override
  protected boolean compile(Model model, int[] args) {
    // The store has taken the values of the fixed ones from the rest, unless its hook is yet to
    // run.
    int[] open = new int[args.length];
    int count = 0;
    Set<Long> taken = new HashSet<>();
    for (int arg : args) {
      if (model.min(arg) != model.max(arg)) {
        open[count++] = arg;
      } else if (!taken.add(model.min(arg))) {
        return false;
      }
    }
    open = Arrays.copyOf(open, count);
    model.allDifferent(open);
    for (int variable : open) {
      for (long value : taken) {
        if (model.mayTake(variable, value)) {
          model.differ(variable, Model.FALSE, value);
        }
      }
    }
    if (complete) {
      postMatching(model, open);
    }
    return true;
  }

  private static void postMatching(Model model, int[] open) {
    int[] matched = new int[open.length];
    List<Domain> spans = new ArrayList<>();
    for (int variable : open) {
      if (model.max(variable) - model.min(variable) < Math.max(WIDEST_MATCHED, open.length)) {
        matched[spans.size()] = variable;
        spans.add(Domain.of(model.min(variable), model.max(variable)));
      }
    }
    long[] values = Cardinality.toLongs(Domain.union(spans).values());
    Matching.post(model, Arrays.copyOf(matched, spans.size()), values, new int[0]);
  }

  @Override
  protected Term goal(Term[] args) {
    return Struct.of(complete ? "all_distinct" : "all_different", Lists.of(args));
  }
}
