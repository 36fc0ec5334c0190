package org.multilog.core.builtin.io;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.multilog.core.syntax.NumberText;
import org.multilog.core.term.BigInt;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Rational;
import org.multilog.core.term.Real;
import org.multilog.core.term.Watch;

/**
 * The numeric directives of {@code format/2}. Floats are rounded from their exact value, as in C.
 */
final class NumberFormats {
  private static final int DEFAULT_DIGITS = 6;
  private static final int GROUP = 3;

  private NumberFormats() {}

  /** {@code ~d}, {@code ~D}, {@code ~I}, {@code ~r} and {@code ~R}. */
  static String integer(int letter, int number, Num value) {
    return isGiant(value)
        ? Watch.aside(() -> whole(letter, number, value))
        : whole(letter, number, value);
  }

  /** {@code ~e}, {@code ~f} and {@code ~g}. */
  static String real(int letter, int number, Num value) {
    return isGiant(value) || BigInt.isGiant(number)
        ? Watch.aside(() -> decimal(letter, number, value))
        : decimal(letter, number, value);
  }

  private static boolean isGiant(Num value) {
    return value instanceof BigInt big && BigInt.isGiant(big.value().bitLength());
  }

  private static String whole(int letter, int number, Num value) {
    if (letter == 'd' && number == Format.ABSENT) {
      return value.toString();
    }
    BigInteger whole = exact(value).toBigInteger();
    if (letter == 'r' || letter == 'R') {
      String digits = whole.toString(radix(number));
      return letter == 'R' ? digits.toUpperCase(Locale.ROOT) : digits;
    }
    if (letter == 'I') {
      return grouped(whole.toString(), number > 0 ? number : GROUP, '_');
    }
    String digits = new BigDecimal(whole, Math.max(number, 0)).toPlainString();
    return letter == 'D' ? grouped(digits, GROUP, ',') : digits;
  }

  private static String decimal(int letter, int number, Num value) {
    boolean negative = NumberText.of(value).startsWith("-");
    String sign = negative ? "-" : "";
    if (value instanceof Real real && !Double.isFinite(real.value())) {
      return sign + (Double.isNaN(real.value()) ? "nan" : "inf");
    }
    int digits = number == Format.ABSENT ? DEFAULT_DIGITS : number;
    BigDecimal size =
        (value instanceof Rational ratio ? rounded(ratio, letter, digits) : exact(value)).abs();
    return sign
        + switch (letter) {
          case 'f' -> fixed(size, digits);
          case 'e' -> scientific(significant(size, digits + 1), digits);
          default -> shorter(significant(size, Math.max(digits, 1)), Math.max(digits, 1));
        };
  }

  /** A fraction to as many digits as a directive shows. */
  private static BigDecimal rounded(Rational value, int letter, int digits) {
    Watch.require(digits);
    BigDecimal numerator = new BigDecimal(value.numerator());
    BigDecimal denominator = new BigDecimal(value.denominator());
    int significant = letter == 'e' ? digits + 1 : Math.max(digits, 1);
    return letter == 'f'
        ? numerator.divide(denominator, digits, RoundingMode.HALF_UP)
        : numerator.divide(denominator, new MathContext(significant, RoundingMode.HALF_UP));
  }

  private static int radix(int number) {
    if (number == Format.ABSENT) {
      return 8;
    }
    if (number < Character.MIN_RADIX || number > Character.MAX_RADIX) {
      throw PrologError.domain("radix", Int.of(number));
    }
    return number;
  }

  private static BigDecimal exact(Num value) {
    if (value instanceof Real real) {
      return new BigDecimal(real.value());
    }
    return value instanceof Int small
        ? BigDecimal.valueOf(small.value())
        : new BigDecimal(((BigInt) value).value());
  }

  private static String grouped(String number, int size, char separator) {
    int point = number.indexOf('.');
    int end = point < 0 ? number.length() : point;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < end; i++) {
      if (i > 0 && number.charAt(i - 1) != '-' && (end - i) % size == 0) {
        text.append(separator);
      }
      text.append(number.charAt(i));
    }
    return text.append(number, end, number.length()).toString();
  }

  /** Zeros beyond the exact digits are appended as text: scaling by them would take long. */
  private static String fixed(BigDecimal size, int digits) {
    int scale = Math.min(digits, Math.max(size.scale(), 1));
    return size.setScale(scale, RoundingMode.HALF_EVEN).toPlainString()
        + Format.repeat('0', digits - scale);
  }

  private static BigDecimal significant(BigDecimal size, int digits) {
    return size.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
  }

  private static String scientific(BigDecimal size, int digits) {
    int exponent = NumberText.exponent(size);
    int magnitude = Math.abs(exponent);
    return fixed(size.movePointLeft(exponent), digits)
        + (exponent < 0 ? "e-" : "e+")
        + (magnitude < 10 ? "0" : "")
        + magnitude;
  }

  private static String shorter(BigDecimal size, int digits) {
    int exponent = NumberText.exponent(size);
    return exponent < -4 || exponent >= digits
        ? scientific(size, size.precision() - 1)
        : size.toPlainString();
  }
}
