package org.multilog.core.term;

import java.math.BigInteger;

/** A number. An integer is an {@link Int} whenever it fits 64 bits, and a {@link BigInt} if not. */
public abstract sealed class Num extends Term permits Int, BigInt, Rational, Real {
  /** The integer with this value, in its one proper form. */
  public static Num of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? Int.of(value.longValue()) : new BigInt(value);
  }

  /** The quotient of two integers, of which the second is not 0: an integer if it is whole. */
  public static Num of(BigInteger numerator, BigInteger denominator) {
    boolean giant = BigInt.isGiant(Math.min(numerator.bitLength(), denominator.bitLength()));
    BigInteger common =
        giant ? Watch.aside(() -> numerator.gcd(denominator)) : numerator.gcd(denominator);
    BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
    return divisor.equals(denominator)
        ? of(numerator.divide(divisor))
        : new Rational(numerator.divide(divisor), denominator.divide(divisor));
  }
}
