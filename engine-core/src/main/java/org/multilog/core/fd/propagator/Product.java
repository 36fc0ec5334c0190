package org.multilog.core.fd.propagator;

import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Space;

/** {@code X * Y = Z} on bounds. */
final class Product extends Propagator {
  private static final double LARGEST = 0x1p62;

  private final int x;
  private final int y;
  private final int z;

  Product(int x, int y, int z) {
    super(Schedule.CHEAP);
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** Whether no product of two variables overflows. */
  static boolean fits(Model model, int x, int y) {
    double magnitude = (double) Math.max(-model.min(x), model.max(x));
    return magnitude * (double) Math.max(-model.min(y), model.max(y)) < LARGEST;
  }

  @Override
  protected boolean propagate(Space space) {
    long a = space.min(x) * space.min(y);
    long b = space.min(x) * space.max(y);
    long c = space.max(x) * space.min(y);
    long d = space.max(x) * space.max(y);
    long low = Math.min(Math.min(a, b), Math.min(c, d));
    long high = Math.max(Math.max(a, b), Math.max(c, d));
    if (!space.within(z, low, high)) {
      return false;
    }
    return low == high ? space.entail(this) : divide(space, x, y) && divide(space, y, x);
  }

  private boolean divide(Space space, int factor, int other) {
    if (space.contains(z, 0)) {
      if (space.contains(other, 0)) {
        return true;
      }
    } else if (!space.remove(factor, 0)) {
      return false;
    }
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    if (space.max(other) > 0) {
      long nearest = Math.max(space.min(other), 1);
      low = -greatestQuotient(-space.min(z), nearest, space.max(other));
      high = greatestQuotient(space.max(z), nearest, space.max(other));
    }
    if (space.min(other) < 0) {
      long nearest = Math.max(-space.max(other), 1);
      low = Math.min(low, -greatestQuotient(space.max(z), nearest, -space.min(other)));
      high = Math.max(high, greatestQuotient(-space.min(z), nearest, -space.min(other)));
    }
    return space.within(factor, low, high);
  }

  /** Rounded down, over an interval of positive divisors. */
  private static long greatestQuotient(long dividend, long least, long most) {
    return Math.floorDiv(dividend, dividend < 0 ? most : least);
  }
}
