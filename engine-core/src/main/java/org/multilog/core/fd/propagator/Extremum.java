package org.multilog.core.fd.propagator;

import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Space;

/**
 * {@code max(X, Y) = Z} on bounds. With a negative sign all is mirrored, which gives {@code min}.
 */
final class Extremum extends Propagator {
  private final int sign;
  private final int x;
  private final int y;
  private final int z;

  Extremum(int sign, int x, int y, int z) {
    super(Schedule.CHEAP);
    this.sign = sign;
    this.x = x;
    this.y = y;
    this.z = z;
  }

  @Override
  protected boolean propagate(Space space) {
    long low = Math.max(low(space, x), low(space, y));
    return within(space, z, low, Math.max(high(space, x), high(space, y)))
        && support(space, x, y)
        && support(space, y, x);
  }

  /** An operand is at most the result, and must be the result if the other cannot. */
  private boolean support(Space space, int operand, int other) {
    int lower = high(space, other) < low(space, z) ? z : operand;
    return within(space, operand, low(space, lower), high(space, z));
  }

  private long low(Space space, int variable) {
    return sign > 0 ? space.min(variable) : -space.max(variable);
  }

  private long high(Space space, int variable) {
    return sign > 0 ? space.max(variable) : -space.min(variable);
  }

  private boolean within(Space space, int variable, long low, long high) {
    return sign > 0 ? space.within(variable, low, high) : space.within(variable, -high, -low);
  }
}
