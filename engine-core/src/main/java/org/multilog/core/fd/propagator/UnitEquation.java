package org.multilog.core.fd.propagator;

import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Relaxation;
import org.multilog.core.fd.solver.Space;

/**
 * {@code X + Y + sign * Z = total}. It works on bounds until one of the three is fixed, and from
 * then on carries holes between the other two.
 */
public final class UnitEquation extends Propagator {
  private final int x;
  private final int y;
  private final int sign;
  private final int z;
  private final long total;

  private UnitEquation(int x, int y, int sign, int z, long total) {
    super(Schedule.IDEMPOTENT);
    this.x = x;
    this.y = y;
    this.sign = sign;
    this.z = z;
    this.total = total;
  }

  public static void post(Model model, int x, int y, int sign, int z, long total) {
    model.post(new UnitEquation(x, y, sign, z, total), Event.DOMAIN, x, y, z);
  }

  @Override
  protected boolean propagate(Space space) {
    long before;
    do {
      before = space.changes();
      if (space.isFixed(x)) {
        return equate(space, y, -sign, z, total - space.min(x));
      }
      if (space.isFixed(y)) {
        return equate(space, x, -sign, z, total - space.min(y));
      }
      if (space.isFixed(z)) {
        return equate(space, x, -1, y, total - sign * space.min(z));
      }
      if (!narrowBounds(space)) {
        return false;
      }
      space.step();
    } while (space.changes() != before);
    return true;
  }

  @Override
  protected boolean describe(Space root, Relaxation relaxation) {
    relaxation.sum(new long[] {1, 1, sign}, new int[] {x, y, z}, total, total);
    return true;
  }

  private boolean equate(Space space, int left, int factor, int right, long offset) {
    return Images.equate(space, left, factor, right, offset)
        && (!space.isFixed(left) || space.entail(this));
  }

  private boolean narrowBounds(Space space) {
    long restLow = total - (sign > 0 ? space.max(z) : -space.min(z));
    long restHigh = total - (sign > 0 ? space.min(z) : -space.max(z));
    if (!space.within(x, restLow - space.max(y), restHigh - space.min(y))
        || !space.within(y, restLow - space.max(x), restHigh - space.min(x))) {
      return false;
    }
    long low = total - space.max(x) - space.max(y);
    long high = total - space.min(x) - space.min(y);
    return sign > 0 ? space.within(z, low, high) : space.within(z, -high, -low);
  }
}
