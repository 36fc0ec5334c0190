package org.multilog.core.fd.domain;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.BinaryFunction;

/** Narrows the operands of powers and shifts. */
final class IntervalPowers {
  /** A bound of more bits than this is not worth computing. */
  private static final int MOST_BITS = 1 << 14;

  private static final Bound TWO = Bound.of(2);

  private IntervalPowers() {}

  /** By cases: the sign of the base, and the sign and the parity of the exponent. */
  static Operands power(Operands given) {
    Domain x = given.x();
    Domain z = given.z();
    Domain natural = given.y().atLeast(Bound.ZERO);
    Domain negative = given.y().atMost(Bound.MINUS_ONE);
    Domain magnitude = x.negate().atLeast(Bound.ONE);
    Domain one = Domain.of(Bound.ONE);
    Operands left =
        natural(x.atLeast(Bound.ZERO), natural, z)
            .or(new Operands(x.intersect(one), negative, z.intersect(one)));
    for (Bound parity : List.of(Bound.ZERO, Bound.ONE)) {
      int sign = parity.signum() == 0 ? 1 : -1;
      Domain result = z.signed(sign);
      Operands reciprocal =
          new Operands(magnitude.intersect(one), trim(negative, parity), result.intersect(one));
      Operands mirror = natural(magnitude, trim(natural, parity), result).or(reciprocal);
      left = left.or(mirror.signed(-1, 1, sign));
    }
    return left;
  }

  static Operands shift(Operands given) {
    Bound scale = upperPower(TWO, given.y().max().max(Bound.ZERO));
    Bound low = given.x().min().min(Bound.ZERO).times(scale);
    Bound high = given.x().max().max(Bound.ZERO).times(scale);
    return new Operands(given.x(), given.y(), given.z().within(low, high));
  }

  /** Drops the ends of a domain that have the wrong parity. */
  private static Domain trim(Domain domain, Bound parity) {
    if (domain.isEmpty()) {
      return domain;
    }
    Bound low = domain.min();
    Bound high = domain.max();
    return domain.within(
        low.isFinite() && !low.mod(TWO).equals(parity) ? low.next() : low,
        high.isFinite() && !high.mod(TWO).equals(parity) ? high.previous() : high);
  }

  /** For a base and an exponent that are not negative. */
  private static Operands natural(Domain x, Domain y, Domain result) {
    if (x.isEmpty() || y.isEmpty()) {
      return Operands.NONE;
    }
    // Powers of 0 fall as the exponent grows, and no others do.
    Bound least = lowerPower(x.min(), x.min().signum() == 0 ? y.max() : y.min());
    Bound most = upperPower(x.max(), x.max().signum() == 0 ? y.min() : y.max());
    Domain z = result.within(least, most);
    if (z.isEmpty()) {
      return Operands.NONE;
    }
    Domain base = x;
    Domain exponent = y;
    if (y.min().signum() > 0) {
      base = base.atMost(root(z.max(), y.min()));
    }
    if (Bound.ONE.isBelow(x.min())) {
      exponent = exponent.atMost(logarithm(z.max(), x.min()));
    }
    if (Bound.ONE.isBelow(z.min())) {
      Bound below = z.min().previous();
      base = base.atLeast(root(below, y.max()).next());
      exponent = exponent.atLeast(logarithm(below, x.max()).next());
    }
    return new Operands(base, exponent, z);
  }

  private static Bound upperPower(Bound base, Bound exponent) {
    Bound power = exactPower(base, exponent);
    return power == null ? Bound.SUP : power;
  }

  private static Bound lowerPower(Bound base, Bound exponent) {
    Bound power = exactPower(base, exponent);
    return power == null ? base : power;
  }

  private static @Nullable Bound exactPower(Bound base, Bound exponent) {
    if (exponent.signum() == 0 || base.isBelow(TWO)) {
      return exponent.signum() == 0 ? Bound.ONE : base;
    }
    Bound bits = exponent.times(Bound.of(base.bitLength()));
    return base.isFinite() && bits.isBelow(Bound.of(MOST_BITS))
        ? base.apply(BinaryFunction.POWER, exponent)
        : null;
  }

  /** The greatest integer whose power is at most a value, by Newton's method from above. */
  private static Bound root(Bound value, Bound degree) {
    if (!value.isFinite() || value.isBelow(TWO)) {
      return value;
    }
    if (Bound.of(value.bitLength()).isBelow(degree)) {
      return Bound.ONE;
    }
    int bits = (int) (value.bitLength() / degree.toLong()) + 1;
    Bound guess = Bound.of(BigInteger.ONE.shiftLeft(bits));
    while (true) {
      Bound share = value.floorDiv(guess.apply(BinaryFunction.POWER, degree.previous()));
      Bound better = guess.times(degree.previous()).plus(share).floorDiv(degree);
      if (!better.isBelow(guess)) {
        return guess;
      }
      guess = better;
    }
  }

  /** The greatest exponent whose power is at most a positive value, for a base of 2 or more. */
  private static Bound logarithm(Bound value, Bound base) {
    if (!value.isFinite() || !base.isFinite()) {
      return value.isFinite() ? Bound.ZERO : value;
    }
    Bound exponent = Bound.of((value.bitLength() - 1) / base.bitLength());
    Bound above = base.apply(BinaryFunction.POWER, exponent.next());
    while (!value.isBelow(above)) {
      above = above.times(base);
      exponent = exponent.next();
    }
    return exponent;
  }
}
