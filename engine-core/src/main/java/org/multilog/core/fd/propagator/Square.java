package org.multilog.core.fd.propagator;

import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Space;

/** {@code X^2 = Z} on bounds. */
final class Square extends Propagator {
  private final int x;
  private final int z;

  Square(int x, int z) {
    super(Schedule.CHEAP);
    this.x = x;
    this.z = z;
  }

  @Override
  protected boolean propagate(Space space) {
    long min = space.min(x);
    long max = space.max(x);
    long nearest = Math.max(Math.max(min, -max), 0);
    if (!space.within(z, nearest * nearest, Math.max(min * min, max * max))) {
      return false;
    }
    long least = space.min(z) == 0 ? 0 : root(space.min(z) - 1) + 1;
    long most = root(space.max(z));
    return space.within(x, min > -least ? least : -most, max < least ? -least : most);
  }

  /** Rounded down. A double may round a large value up to the next square. */
  private static long root(long value) {
    long root = (long) Math.sqrt((double) value);
    return root * root > value ? root - 1 : root;
  }
}
