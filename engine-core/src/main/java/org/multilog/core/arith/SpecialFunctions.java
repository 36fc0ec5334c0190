package org.multilog.core.arith;

/** The float functions that {@link Math} lacks. */
final class SpecialFunctions {
  private static final double LOG_OF_2 = Math.log(2);
  private static final double ROOT_OF_PI = Math.sqrt(Math.PI);

  /** Beyond this, x * x + 1 and x * x - 1 are both x * x. */
  private static final double HUGE = 0x1p28;

  /** From here on Stirling's series is exact to the last bit. */
  private static final double STIRLING_START = 20;

  /** Its coefficients B(2k) / (2k (2k - 1)), highest first. */
  private static final double[] STIRLING = {
    1.0 / 1188, -1.0 / 1680, 1.0 / 1260, -1.0 / 360, 1.0 / 12
  };

  /** Below this the series of erf is used, and from it on the continued fraction of erfc. */
  private static final double FRACTION_START = 1;

  private static final int SERIES_TERMS = 24;
  private static final int FRACTION_TERMS = 400;

  private SpecialFunctions() {}

  /** Exact for the powers of two. */
  static double log2(double x) {
    int exponent = Math.abs(x - 1) < 0.5 ? 0 : Math.getExponent(x);
    return exponent + Math.log(Math.scalb(x, -exponent)) / LOG_OF_2;
  }

  static double asinh(double x) {
    double size = Math.abs(x);
    if (size > HUGE) {
      return Math.copySign(Math.log(size) + LOG_OF_2, x);
    }
    return Math.copySign(Math.log1p(size + x * x / (1 + Math.sqrt(1 + x * x))), x);
  }

  static double acosh(double x) {
    if (x < 1) {
      return Double.NaN;
    }
    return x > HUGE ? Math.log(x) + LOG_OF_2 : Math.log1p(x - 1 + Math.sqrt((x - 1) * (x + 1)));
  }

  static double atanh(double x) {
    return (Math.log1p(x) - Math.log1p(-x)) / 2;
  }

  /** The logarithm of the absolute value of the gamma function. */
  static double logGamma(double x) {
    boolean whole = x == Math.rint(x);
    if (x <= 0) {
      double sine = whole ? 0 : Math.abs(Math.sin(Math.PI * (x % 1)));
      return Math.log(Math.PI / sine) - logGamma(1 - x);
    }
    double product = 1;
    if (whole && x < STIRLING_START) {
      for (int factor = 2; factor < x; factor++) {
        product *= factor;
      }
      return Math.log(product);
    }
    double shifted = x;
    while (shifted < STIRLING_START) {
      product *= shifted++;
    }
    double series = 0;
    for (double coefficient : STIRLING) {
      series = series / (shifted * shifted) + coefficient;
    }
    double leading = (shifted - 0.5) * Math.log(shifted) - shifted + Math.log(2 * Math.PI) / 2;
    return leading + series / shifted - Math.log(product);
  }

  static double erf(double x) {
    if (Math.abs(x) >= FRACTION_START) {
      return Math.copySign(1 - erfc(Math.abs(x)), x);
    }
    double sum = 0;
    for (int n = SERIES_TERMS; n >= 0; n--) {
      sum = 1.0 / (2 * n + 1) - x * x * sum / (n + 1);
    }
    return 2 / ROOT_OF_PI * x * sum;
  }

  static double erfc(double x) {
    if (x < FRACTION_START) {
      return 1 - erf(x);
    }
    double fraction = x;
    for (int n = FRACTION_TERMS; n > 0; n--) {
      fraction = x + n / 2.0 / fraction;
    }
    return Math.exp(-x * x) / ROOT_OF_PI / fraction;
  }
}
