package org.multilog.core.syntax;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.multilog.core.term.Num;
import org.multilog.core.term.Real;

/** Spells numbers. A float gets the fewest digits that read back as the same float. */
public final class NumberText {
  /** Decimals of up to this many digits are all different floats. */
  private static final int EXACT_DIGITS = 15;

  private static final int LOWEST_PLAIN_EXPONENT = -4;

  private NumberText() {}

  public static String of(Num number) {
    return number instanceof Real real ? of(real.value()) : number.toString();
  }

  /** The power of ten that a decimal has in scientific notation. */
  public static int exponent(BigDecimal decimal) {
    return decimal.precision() - decimal.scale() - 1;
  }

  private static String of(double value) {
    if (Double.isNaN(value)) {
      return "1.5NaN";
    }
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    if (value == 0 || Double.isInfinite(value)) {
      return sign + (value == 0 ? "0.0" : "1.0Inf");
    }
    BigDecimal decimal = shortest(Math.abs(value));
    int exponent = exponent(decimal);
    if (exponent >= LOWEST_PLAIN_EXPONENT && exponent < EXACT_DIGITS) {
      return sign + withPoint(decimal);
    }
    return sign
        + withPoint(decimal.movePointLeft(exponent).stripTrailingZeros())
        + (exponent < 0 ? "e" : "e+")
        + exponent;
  }

  /** Before JDK 19, the JDK's own digits read back but are sometimes too many. */
  private static BigDecimal shortest(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    boolean normal = value >= Double.MIN_NORMAL;
    if (normal && decimal.precision() <= EXACT_DIGITS) {
      return decimal;
    }
    BigDecimal exact = new BigDecimal(value);
    int digits = normal ? EXACT_DIGITS : 1;
    do {
      decimal = exact.round(new MathContext(digits++, RoundingMode.HALF_EVEN));
    } while (Double.parseDouble(decimal.toString()) != value);
    return decimal.stripTrailingZeros();
  }

  private static String withPoint(BigDecimal decimal) {
    return decimal.toPlainString() + (decimal.scale() > 0 ? "" : ".0");
  }
}
