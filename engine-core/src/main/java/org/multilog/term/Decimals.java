package org.multilog.term;

import java.math.BigDecimal;
import java.math.BigInteger;

/** A {@link BigDecimal} is an integer or a fraction, so that arithmetic on it stays exact. */
final class Decimals {
  /** A short text such as {@code 1e999999999} would otherwise become a gigantic integer. */
  private static final int LARGEST_SCALE = 100_000;

  private Decimals() {}

  static Term toTerm(BigDecimal decimal) {
    int scale = decimal.scale();
    if (scale > LARGEST_SCALE || scale < -LARGEST_SCALE) {
      throw new IllegalArgumentException(
          "a BigDecimal's scale must be within " + LARGEST_SCALE + " of zero, not " + scale);
    }
    return scale <= 0
        ? IntegerTerm.of(decimal.toBigInteger())
        : RationalTerm.of(decimal.unscaledValue(), BigInteger.TEN.pow(scale));
  }

  static BigDecimal fromTerm(Term term) {
    try {
      if (term instanceof RationalTerm fraction) {
        return new BigDecimal(fraction.numerator()).divide(new BigDecimal(fraction.denominator()));
      }
      return term instanceof IntegerTerm
          ? new BigDecimal(term.asBigInteger())
          : BigDecimal.valueOf(term.asDouble());
    } catch (ArithmeticException | NumberFormatException endless) {
      throw JavaValues.mismatch("a finite decimal", term);
    }
  }
}
