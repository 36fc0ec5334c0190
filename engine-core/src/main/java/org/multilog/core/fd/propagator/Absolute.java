package org.multilog.core.fd.propagator;

import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Space;

/** {@code abs(X) = Z}, holes included. */
final class Absolute extends Propagator {
  private final int x;
  private final int z;

  Absolute(int x, int z) {
    super(Schedule.CHEAP);
    this.x = x;
    this.z = z;
  }

  @Override
  protected boolean propagate(Space space) {
    if (space.min(x) >= 0 || space.max(x) <= 0) {
      return Images.equate(space, z, space.min(x) >= 0 ? 1 : -1, x, 0);
    }
    if (!space.within(z, 0, Math.max(-space.min(x), space.max(x)))) {
      return false;
    }
    if (space.keepsHoles(x) && space.keepsHoles(z)) {
      return keepEitherSign(space, z, x) && keepEitherSign(space, x, z);
    }
    long least = space.min(z);
    long most = space.max(z);
    return space.within(
        x, space.min(x) > -least ? least : -most, space.max(x) < least ? -least : most);
  }

  /** Keeps the values of one variable that the other has, or has negated. */
  private static boolean keepEitherSign(Space space, int variable, int other) {
    long last = space.max(variable);
    for (long from = space.min(variable); from <= last; from += Long.SIZE) {
      long kept = space.window(other, from) | Images.window(space, -1, other, from);
      if (!space.removeAll(variable, from, ~kept)) {
        return false;
      }
    }
    return true;
  }
}
