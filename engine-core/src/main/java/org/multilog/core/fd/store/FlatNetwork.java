package org.multilog.core.fd.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.propagator.ReifiedMembership;
import org.multilog.core.fd.propagator.UnitEquation;
import org.multilog.core.fd.search.Problem;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.solver.Space;
import org.multilog.core.sld.Machine;
import org.multilog.core.term.Int;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;

/** Variables and constraints of the store, compiled for the flat solver. */
public final class FlatNetwork extends Opaque {
  private final Model model = new Model();
  private final List<Var> variables = new ArrayList<>();
  private final Set<Var> members = new HashSet<>();
  private final Map<Var, Integer> compiled = new HashMap<>();

  private FlatNetwork() {}

  /**
   * All that is connected to some terms. It is null if a domain is infinite or too wide for 64
   * bits, if another module watches a variable, or if there are more than so many constraints.
   */
  public static @Nullable FlatNetwork around(List<Term> roots, long mostConstraints) {
    FlatNetwork network = new FlatNetwork();
    for (Term root : roots) {
      if (root.deref() instanceof Var variable
          && (FdAttribute.hasForeign(variable) || !network.add(variable))) {
        return null;
      }
    }
    // The model costs far more than this walk, so nothing is posted to it until all variables fit.
    Map<Term, Posting> postings = new LinkedHashMap<>();
    for (int i = 0; i < network.variables.size(); i++) {
      Watch.step(i);
      Var variable = network.variables.get(i);
      if (FdAttribute.hasForeign(variable) || postings.size() > mostConstraints) {
        return null;
      }
      for (Posting posting : FdAttribute.postings(FdAttribute.of(variable))) {
        if (postings.put(posting.done(), posting) == null && !network.addAll(posting.args())) {
          return null;
        }
      }
    }
    for (Var variable : network.variables) {
      network.flat(variable);
    }
    for (Posting posting : postings.values()) {
      if (!network.compile(posting.constraint(), posting.args())) {
        return null;
      }
    }
    return network;
  }

  /** Narrows the arguments of one constraint by its flat propagators. Null if they do not fit. */
  public static @Nullable Verdict propagate(
      ConstraintStore store, Constraint constraint, Term[] args) {
    FlatNetwork network = new FlatNetwork();
    if (!network.addAll(args) || !network.compile(constraint, args)) {
      return null;
    }
    Space space = network.start();
    boolean consistent = space.propagate(true);
    for (Var variable : network.variables) {
      consistent = consistent && store.narrow(variable, domain(space, network.flat(variable)));
    }
    return network.variables.isEmpty()
        ? Verdict.entailedIf(consistent)
        : Verdict.pendingIf(consistent);
  }

  /** The space at the root. Nothing can be compiled after this. */
  public Space start() {
    return model.start();
  }

  /**
   * The flat variables of all that it has of the store's, in the order that {@link #bind} expects.
   */
  public int[] reported() {
    int[] reported = new int[variables.size()];
    for (int i = 0; i < reported.length; i++) {
      reported[i] = flat(variables.get(i));
    }
    return reported;
  }

  public boolean contains(Var variable) {
    return members.contains(variable);
  }

  public boolean containsAll(FlatNetwork other) {
    return members.containsAll(other.members);
  }

  /** The flat variable for a small integer, or for a variable that it contains. */
  public int flat(Term term) {
    if (!(term instanceof Var variable)) {
      return model.constant(Bound.of(term).toLong());
    }
    Integer known = compiled.get(variable);
    if (known == null) {
      known = newVariable(FdAttribute.domain(variable));
      compiled.put(variable, known);
    }
    return known;
  }

  /** Brings an answer into the store. If it leaves no variable open, there is nothing to wake. */
  public boolean bind(Machine machine, long[] answer) {
    boolean complete = true;
    for (long value : answer) {
      complete &= value != Problem.OPEN;
    }
    if (complete) {
      for (int i = 0; i < answer.length; i++) {
        ConstraintStore.bindQuietly(machine.trail, variables.get(i), Int.of(answer[i]));
      }
      return true;
    }
    ConstraintStore store = new ConstraintStore(machine);
    for (int i = 0; i < answer.length; i++) {
      if (answer[i] != Problem.OPEN && !store.fix(variables.get(i), Bound.of(answer[i]))) {
        return false;
      }
    }
    return store.propagate();
  }

  @Override
  public String toString() {
    return "<network>";
  }

  private boolean addAll(Term[] args) {
    for (Term arg : args) {
      if (!(arg instanceof Var variable ? add(variable) : Bound.of(arg).isSmall())) {
        return false;
      }
    }
    return true;
  }

  private boolean add(Var variable) {
    if (members.add(variable)) {
      variables.add(variable);
    }
    return FdAttribute.domain(variable).isSmall();
  }

  private int newVariable(Domain domain) {
    int variable = model.variable(domain);
    if (!model.keepsHoles(variable) && domain.intervals() > 1) {
      ReifiedMembership.post(model, variable, domain, Model.TRUE);
    }
    return variable;
  }

  /** A propagator may not meet a variable twice, so each repetition becomes an equal twin. */
  private boolean compile(Constraint constraint, Term[] args) {
    int[] flat = new int[args.length];
    Set<Term> seen = new HashSet<>();
    for (int i = 0; i < args.length; i++) {
      flat[i] = flat(args[i]);
      if (args[i] instanceof Var && !seen.add(args[i])) {
        int twin = model.variable(FdAttribute.domain(args[i]));
        UnitEquation.post(model, Model.FALSE, twin, -1, flat[i], 0);
        flat[i] = twin;
      }
    }
    return constraint.compile(model, flat);
  }

  private static Domain domain(Space space, int variable) {
    long max = space.max(variable);
    if (space.size(variable) == max - space.min(variable) + 1) {
      return Domain.of(space.min(variable), max);
    }
    List<Domain> values = new ArrayList<>();
    for (long value = space.min(variable); value <= max; value = space.next(variable, value + 1)) {
      values.add(Domain.of(value, value));
    }
    return Domain.union(values);
  }
}
