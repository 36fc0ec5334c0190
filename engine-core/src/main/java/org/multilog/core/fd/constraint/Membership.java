package org.multilog.core.fd.constraint;

import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.domain.DomainSyntax;
import org.multilog.core.fd.propagator.ReifiedMembership;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.store.Constraint;
import org.multilog.core.fd.store.ConstraintStore;
import org.multilog.core.fd.store.FdAttribute;
import org.multilog.core.fd.store.Verdict;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** {@code X in Set #<==> Truth}, with the arguments X and Truth. */
final class Membership extends Constraint {
  private final Domain set;

  Membership(Domain set) {
    this.set = set;
  }

  /** Propagates this relation for any constraint that has come down to it. */
  static Verdict settle(ConstraintStore store, Term x, Domain set, Term truth) {
    if (!(truth.deref() instanceof Var)) {
      boolean holds = Bound.of(truth).signum() != 0;
      return Verdict.entailedIf(store.narrow(x, holds ? set : set.complement()));
    }
    Domain domain = FdAttribute.domain(x);
    Domain common = domain.intersect(set);
    if (common.isEmpty() || common.equals(domain)) {
      return Verdict.entailedIf(store.decide(truth, !common.isEmpty()));
    }
    return domain.equals(Domain.BOOLEAN) && common.contains(Bound.ONE)
        ? Verdict.entailedIf(store.unify(x, truth))
        : Verdict.PENDING;
  }

  @Override
  protected Wake wake() {
    return Wake.ON_CHANGE;
  }

  @Override
  protected Verdict propagate(ConstraintStore store, Term[] args) {
    return settle(store, args[0], set, args[1]);
  }

  @Override
  protected boolean compile(Model model, int[] args) {
    ReifiedMembership.post(model, args[0], set, args[1]);
    return true;
  }

  @Override
  protected Term goal(Term[] args) {
    return Struct.of("#<==>", Struct.of("in", args[0], DomainSyntax.toTerm(set)), args[1]);
  }
}
