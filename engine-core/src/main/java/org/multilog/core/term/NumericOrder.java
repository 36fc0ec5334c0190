package org.multilog.core.term;

import java.math.BigInteger;

/** Compares numbers by value, exactly: an integer is never rounded to meet a float. */
public final class NumericOrder {
  /** The result of a comparison with a NaN. */
  public static final int UNORDERED = 2;

  /** Integers up to this size are floats without loss. */
  private static final long EXACT_IN_FLOAT = 1L << 53;

  private NumericOrder() {}

  /** -1, 0, 1 or {@link #UNORDERED}. */
  public static int compare(Num left, Num right) {
    if (left instanceof Int first && right instanceof Int second) {
      return Long.compare(first.value(), second.value());
    }
    if (right instanceof Real second) {
      return compare(left, second.value());
    }
    if (left instanceof Real first) {
      int reversed = compare(right, first.value());
      return reversed == UNORDERED ? UNORDERED : -reversed;
    }
    if (left instanceof Rational || right instanceof Rational) {
      BigInteger first = Rational.numerator(left).multiply(Rational.denominator(right));
      return first.compareTo(Rational.numerator(right).multiply(Rational.denominator(left)));
    }
    return bigValue(left).compareTo(bigValue(right));
  }

  private static int compare(Num left, double right) {
    if (left instanceof Real real) {
      return compare(real.value(), right);
    }
    if (left instanceof Int small
        && small.value() >= -EXACT_IN_FLOAT
        && small.value() <= EXACT_IN_FLOAT) {
      return compare((double) small.value(), right);
    }
    if (!Double.isFinite(right)) {
      return compare(0.0, right);
    }
    return compare(left, Rational.exactly(right));
  }

  private static int compare(double left, double right) {
    if (left == right) {
      return 0;
    }
    if (left < right) {
      return -1;
    }
    return left > right ? 1 : UNORDERED;
  }

  /** The value of an integer of either size. */
  public static BigInteger bigValue(Num integer) {
    return integer instanceof Int small
        ? BigInteger.valueOf(small.value())
        : ((BigInt) integer).value();
  }
}
