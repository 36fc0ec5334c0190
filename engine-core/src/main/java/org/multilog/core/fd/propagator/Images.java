package org.multilog.core.fd.propagator;

import org.multilog.core.fd.solver.Space;

/**
 * Compares a domain with the image of another under {@code sign * Y + offset}, a word at a time.
 */
final class Images {
  private Images() {}

  /** Leaves both with just the values for which {@code X = sign * Y + offset} can hold. */
  static boolean equate(Space space, int x, int sign, int y, long offset) {
    // If only Y keeps holes, they may move its bounds further, and X must follow.
    return restrict(space, x, sign, y, offset)
        && restrict(space, y, sign, x, -sign * offset)
        && (space.keepsHoles(x) || restrict(space, x, sign, y, offset));
  }

  /** Keeps of X the values in the image of Y. */
  static boolean restrict(Space space, int x, int sign, int y, long offset) {
    long low = offset + (sign > 0 ? space.min(y) : -space.max(y));
    long high = offset + (sign > 0 ? space.max(y) : -space.min(y));
    if (!space.keepsHoles(x) || !space.keepsHoles(y)) {
      return space.within(x, low, high);
    }
    long last = space.max(x);
    for (long from = space.min(x); from <= last; from += Long.SIZE) {
      if (!space.removeAll(x, from, ~window(space, sign, y, from - offset))) {
        return false;
      }
    }
    return true;
  }

  /** Whether {@code X = Y + offset} may hold. */
  static boolean meet(Space space, int x, int y, long offset) {
    long last = Math.min(space.max(x), space.max(y) + offset);
    long first = Math.max(space.min(x), space.min(y) + offset);
    for (long from = first; from <= last; from += Long.SIZE) {
      if ((space.window(x, from) & space.window(y, from - offset)) != 0) {
        return true;
      }
    }
    return false;
  }

  /** A window on the values of {@code sign * Y}. */
  static long window(Space space, int sign, int y, long from) {
    return sign > 0 ? space.window(y, from) : Long.reverse(space.window(y, -from - 63));
  }
}
