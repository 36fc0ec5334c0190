package org.multilog.core.term;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A fraction in its lowest terms, whose denominator is above 1. {@link Num#of} makes one. */
public final class Rational extends Num {
  private final BigInteger numerator;
  private final BigInteger denominator;

  Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** The numerator of an integer or a fraction. */
  public static BigInteger numerator(Num exact) {
    return exact instanceof Rational ratio ? ratio.numerator : NumericOrder.bigValue(exact);
  }

  /** The denominator of an integer or a fraction. */
  public static BigInteger denominator(Num exact) {
    return exact instanceof Rational ratio ? ratio.denominator : BigInteger.ONE;
  }

  /** The integer or fraction that a finite float is exactly. */
  public static Num exactly(double value) {
    int shift = Math.max(0, 52 - Math.getExponent(value) + 1);
    BigInteger scale = BigInteger.ONE.shiftLeft(shift);
    return Num.of(new BigDecimal(value).multiply(new BigDecimal(scale)).toBigInteger(), scale);
  }

  public BigInteger numerator() {
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return Num.of(numerator) + "r" + Num.of(denominator);
  }
}
