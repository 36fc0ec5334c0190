package org.multilog.core.fd.constraint;

import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.store.Constraint;
import org.multilog.core.fd.store.ConstraintStore;
import org.multilog.core.fd.store.FdAttribute;
import org.multilog.core.fd.store.Verdict;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * Binds its second argument once the domain of its first has changed. A goal that is frozen on the
 * second runs a propagator that the program has written.
 */
public final class ChangeSignal extends Constraint {
  private final Domain seen;

  public ChangeSignal(Domain seen) {
    this.seen = seen;
  }

  @Override
  protected Wake wake() {
    return Wake.LAST;
  }

  @Override
  protected Verdict propagate(ConstraintStore store, Term[] args) {
    return FdAttribute.domain(args[0]).equals(seen) ? Verdict.PENDING : aliased(store, args);
  }

  @Override
  protected Verdict aliased(ConstraintStore store, Term[] args) {
    return Verdict.entailedIf(store.decide(args[1], true));
  }

  @Override
  protected boolean compile(Model model, int[] args) {
    return false;
  }

  @Override
  protected Term goal(Term[] args) {
    return Struct.of("$fd_global", Struct.of("signal", Lists.of(args)));
  }
}
