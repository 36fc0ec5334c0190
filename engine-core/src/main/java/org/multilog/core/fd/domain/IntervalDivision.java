package org.multilog.core.fd.domain;

/** Narrows the operands of quotients and remainders, by mirroring each to a positive divisor. */
final class IntervalDivision {
  private IntervalDivision() {}

  /** For {@code div} and {@code mod}. */
  static Operands floored(Operands given, boolean remainder) {
    int signOfZ = remainder ? -1 : 1;
    Operands mirror = byPositive(given.signed(-1, -1, signOfZ), remainder);
    return byPositive(given, remainder).or(mirror.signed(-1, -1, signOfZ));
  }

  /** For {@code //} and {@code rem}, which agree with those where nothing is negative. */
  static Operands truncated(Operands given, boolean remainder) {
    Operands left = Operands.NONE;
    for (int signOfX = -1; signOfX <= 1; signOfX += 2) {
      for (int signOfY = -1; signOfY <= 1; signOfY += 2) {
        int signOfZ = remainder ? signOfX : signOfX * signOfY;
        Operands mirror = given.signed(signOfX, signOfY, signOfZ);
        Operands natural = new Operands(mirror.x().atLeast(Bound.ZERO), mirror.y(), mirror.z());
        left = left.or(byPositive(natural, remainder).signed(signOfX, signOfY, signOfZ));
      }
    }
    return left;
  }

  private static Operands byPositive(Operands given, boolean remainder) {
    Operands positive = new Operands(given.x(), given.y().atLeast(Bound.ONE), given.z());
    if (positive.isEmpty()) {
      return positive;
    }
    return remainder ? remainder(positive) : quotient(positive);
  }

  /** From {@code Z*Y =< X < (Z+1)*Y}. */
  private static Operands quotient(Operands given) {
    Domain x = given.x();
    Domain y = given.y();
    Bound low = x.min().floorDiv(x.min().signum() < 0 ? y.min() : y.max());
    Bound high = x.max().floorDiv(x.max().signum() < 0 ? y.max() : y.min());
    Domain z = given.z().within(low, high);
    if (z.isEmpty()) {
      return Operands.NONE;
    }
    if (z.min().signum() > 0) {
      y = y.atMost(x.max().floorDiv(z.min()));
    }
    if (x.min().signum() >= 0) {
      y = y.atLeast(x.min().floorDiv(z.max().next()).next());
    }
    if (y.isEmpty()) {
      return Operands.NONE;
    }
    Bound least = IntervalArithmetic.products(z, y).min();
    Bound beyond = IntervalArithmetic.products(z.shift(Bound.ONE), y).max();
    return new Operands(x.within(least, beyond.previous()), y, z);
  }

  private static Operands remainder(Operands given) {
    Domain x = given.x();
    Domain y = given.y();
    Domain z = given.z().within(Bound.ZERO, y.max().previous());
    boolean natural = x.min().signum() >= 0;
    if (natural && x.max().isBelow(y.min())) {
      return new Operands(x.intersect(z), y, x.intersect(z));
    }
    if (natural) {
      z = z.atMost(x.max());
    }
    if (z.isEmpty()) {
      return Operands.NONE;
    }
    if (y.isSingleton()) {
      return residues(x, y.min(), z);
    }
    return new Operands(natural ? x.atLeast(z.min()) : x, y.atLeast(z.min().next()), z);
  }

  /** Moves each end of the dividend inward to the nearest value with a possible remainder. */
  private static Operands residues(Domain x, Bound modulus, Domain z) {
    Bound low = x.min();
    Bound high = x.max();
    if (low.isFinite()) {
      Bound residue = low.mod(modulus);
      Domain ahead = z.atLeast(residue);
      low = low.minus(residue).plus(ahead.isEmpty() ? z.min().plus(modulus) : ahead.min());
    }
    if (high.isFinite()) {
      Bound residue = high.mod(modulus);
      Domain behind = z.atMost(residue);
      high = high.minus(residue).plus(behind.isEmpty() ? z.max().minus(modulus) : behind.max());
    }
    boolean onePeriod = x.isFinite() && low.floorDiv(modulus).equals(high.floorDiv(modulus));
    Domain reached = onePeriod ? z.within(low.mod(modulus), high.mod(modulus)) : z;
    return new Operands(x.within(low, high), Domain.of(modulus), reached);
  }
}
