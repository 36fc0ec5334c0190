package org.multilog.term;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.multilog.core.term.Num;
import org.multilog.core.term.Rational;

/** A fraction in its lowest terms that is not an integer, such as {@code 1r3}. */
public final class RationalTerm implements Term {
  final Rational value;

  private RationalTerm(Rational value) {
    this.value = value;
  }

  /**
   * The quotient of two integers, which is an {@link IntegerTerm} if it is whole.
   *
   * @throws IllegalArgumentException if the denominator is zero
   */
  public static Term of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new IllegalArgumentException("a denominator must not be zero");
    }
    Num quotient = Num.of(numerator, denominator);
    return quotient instanceof Rational fraction
        ? new RationalTerm(fraction)
        : IntegerTerm.of(Rational.numerator(quotient));
  }

  /** The numerator, which has the sign. */
  public BigInteger numerator() {
    return value.numerator();
  }

  /** The denominator, which is above 1. */
  public BigInteger denominator() {
    return value.denominator();
  }

  @Override
  public double asDouble() {
    return new BigDecimal(numerator())
        .divide(new BigDecimal(denominator()), MathContext.DECIMAL128)
        .doubleValue();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RationalTerm that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
