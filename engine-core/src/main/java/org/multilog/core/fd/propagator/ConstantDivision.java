package org.multilog.core.fd.propagator;

import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Space;

/** {@code X div divisor = Z} or {@code X mod divisor = Z} on bounds, for a positive constant. */
final class ConstantDivision extends Propagator {
  private final int x;
  private final long divisor;
  private final boolean remainder;
  private final int z;

  ConstantDivision(int x, long divisor, boolean remainder, int z) {
    super(Schedule.CHEAP);
    this.x = x;
    this.divisor = divisor;
    this.remainder = remainder;
    this.z = z;
  }

  @Override
  protected boolean propagate(Space space) {
    long first = Math.floorDiv(space.min(x), divisor);
    long last = Math.floorDiv(space.max(x), divisor);
    if (!remainder) {
      return space.within(z, first, last)
          && space.within(x, space.min(z) * divisor, (space.max(z) + 1) * divisor - 1);
    }
    long low = space.min(x) - first * divisor;
    long high = space.max(x) - last * divisor;
    if (!(first == last ? space.within(z, low, high) : space.within(z, 0, divisor - 1))) {
      return false;
    }
    long firstPeriod = low > space.max(z) ? first + 1 : first;
    long lastPeriod = high < space.min(z) ? last - 1 : last;
    return space.within(
        x, firstPeriod * divisor + space.min(z), lastPeriod * divisor + space.max(z));
  }
}
