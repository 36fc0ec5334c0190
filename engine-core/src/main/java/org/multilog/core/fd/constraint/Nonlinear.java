package org.multilog.core.fd.constraint;

import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.domain.Operands;
import org.multilog.core.fd.domain.Operation;
import org.multilog.core.fd.propagator.Functions;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.store.Constraint;
import org.multilog.core.fd.store.ConstraintStore;
import org.multilog.core.fd.store.FdAttribute;
import org.multilog.core.fd.store.Verdict;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** {@code X op Y #= Z}, with those three as its arguments. */
final class Nonlinear extends Constraint {
  private final Operation operation;

  Nonlinear(Operation operation) {
    this.operation = operation;
  }

  @Override
  protected Wake wake() {
    return Wake.ON_CHANGE;
  }

  @Override
  protected Verdict propagate(ConstraintStore store, Term[] args) {
    Term x = args[0];
    Term y = args[1];
    Term z = args[2];
    if (operation == Operation.TIMES && !(x instanceof Var && y instanceof Var)) {
      LinearForm form =
          new LinearForm().add(Bound.of(x instanceof Var ? y : x), x instanceof Var ? x : y);
      return Verdict.entailedIf(
          form.add(Bound.MINUS_ONE, z).post(store, Relator.EQUAL, Linear.TRUE));
    }
    if (operation == Operation.TIMES && x == y) {
      store.post(new Nonlinear(Operation.POWER), x, Int.of(2), z);
      return Verdict.ENTAILED;
    }
    Operands left =
        operation.narrow(
            new Operands(FdAttribute.domain(x), FdAttribute.domain(y), FdAttribute.domain(z)));
    if (left.isEmpty()
        || !store.narrow(x, left.x())
        || !store.narrow(y, left.y())
        || !store.narrow(z, left.z())) {
      return Verdict.FAILED;
    }
    boolean solved = operation == Operation.ABS && left.z().isSingleton();
    return solved || (left.x().isSingleton() && left.y().isSingleton())
        ? Verdict.ENTAILED
        : Verdict.PENDING;
  }

  @Override
  protected boolean compile(Model model, int[] args) {
    if (operation.mayRaise(Domain.of(model.min(args[0]), model.max(args[0])))) {
      return false;
    }
    Functions.post(model, operation, args[0], args[1], args[2]);
    return true;
  }

  @Override
  protected Term goal(Term[] args) {
    return Struct.of("#=", operation.toTerm(args[0], args[1]), args[2]);
  }
}
