package org.multilog.core.fd.domain;

import java.math.BigInteger;

/** Narrows the operands of products, maxima, absolute values and operations on bits. */
final class IntervalArithmetic {
  private IntervalArithmetic() {}

  static Operands product(Operands given) {
    Domain z = given.z().intersect(products(given.x(), given.y()));
    Domain x = factor(given.x(), given.y(), z);
    return new Operands(x, factor(given.y(), x, z), z);
  }

  /** The interval that holds every product. */
  static Domain products(Domain x, Domain y) {
    Bound a = x.min().times(y.min());
    Bound b = x.min().times(y.max());
    Bound c = x.max().times(y.min());
    Bound d = x.max().times(y.max());
    return Domain.of(a.min(b).min(c.min(d)), a.max(b).max(c.max(d)));
  }

  static Operands maximum(Operands given) {
    Domain x = given.x();
    Domain y = given.y();
    Domain first = x.atLeast(y.min()).intersect(given.z());
    Domain second = y.atLeast(x.min()).intersect(given.z());
    Operands firstWins =
        first.isEmpty() ? Operands.NONE : new Operands(first, y.atMost(first.max()), first);
    return second.isEmpty()
        ? firstWins
        : firstWins.or(new Operands(x.atMost(second.max()), second, second));
  }

  static Operands absolute(Operands given) {
    Domain z = given.z().atLeast(Bound.ZERO).intersect(given.x().plus(given.x().negate()));
    return new Operands(given.x().intersect(z.plus(z.negate())), given.y(), z);
  }

  /** The result has no more bits than its arguments, and is negative only if one of them is. */
  static Operands bitwise(Operands given) {
    Bound magnitude = given.x().magnitude().max(given.y().magnitude());
    Bound limit =
        magnitude.isFinite()
            ? Bound.of(BigInteger.ONE.shiftLeft(magnitude.bitLength()))
            : Bound.SUP;
    boolean natural = given.x().min().signum() >= 0 && given.y().min().signum() >= 0;
    Domain z = given.z().within(natural ? Bound.ZERO : limit.negate(), limit.previous());
    return new Operands(given.x(), given.y(), z);
  }

  static Operands bitCount(Operands given) {
    Bound magnitude = given.x().magnitude();
    Bound most = magnitude.isFinite() ? Bound.of(magnitude.bitLength()) : Bound.SUP;
    return new Operands(given.x(), given.y(), given.z().within(Bound.ZERO, most));
  }

  /** What is left of one factor, given the other and the product. */
  private static Domain factor(Domain factor, Domain other, Domain product) {
    if (other.isEmpty() || product.isEmpty()) {
      return Domain.EMPTY;
    }
    boolean zero = product.contains(Bound.ZERO);
    if (zero && other.contains(Bound.ZERO)) {
      return factor;
    }
    Domain positive = quotients(product, other.atLeast(Bound.ONE));
    Domain negative = quotients(product, other.negate().atLeast(Bound.ONE)).negate();
    Domain left = factor.intersect(positive.plus(negative));
    return zero ? left : left.without(Bound.ZERO);
  }

  /** The interval that holds every exact quotient by a positive divisor. */
  private static Domain quotients(Domain dividend, Domain divisor) {
    if (divisor.isEmpty()) {
      return divisor;
    }
    Bound low = dividend.min();
    Bound high = dividend.max();
    return Domain.of(
        low.ceilDiv(low.signum() < 0 ? divisor.min() : divisor.max()),
        high.floorDiv(high.signum() < 0 ? divisor.max() : divisor.min()));
  }
}
