package org.multilog.core.fd.propagator;

import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.domain.Operands;
import org.multilog.core.fd.domain.Operation;
import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Space;

/** {@code X op Y = Z} for any operation, by the exact arithmetic of the store. It allocates. */
final class IntervalFunction extends Propagator {
  private final Operation operation;
  private final int x;
  private final int y;
  private final int z;

  IntervalFunction(Operation operation, int x, int y, int z) {
    super(Schedule.COSTLY);
    this.operation = operation;
    this.x = x;
    this.y = y;
    this.z = z;
  }

  @Override
  protected boolean propagate(Space space) {
    Operands left = operation.narrow(new Operands(span(space, x), span(space, y), span(space, z)));
    return !left.isEmpty()
        && narrow(space, x, left.x())
        && narrow(space, y, left.y())
        && narrow(space, z, left.z());
  }

  private static Domain span(Space space, int variable) {
    return Domain.of(space.min(variable), space.max(variable));
  }

  private static boolean narrow(Space space, int variable, Domain left) {
    return space.within(variable, left.min().toLong(), left.max().toLong());
  }
}
