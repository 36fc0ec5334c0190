package org.multilog.core.syntax;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.BigInt;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Rational;
import org.multilog.core.term.Real;
import org.multilog.core.term.Watch;

/**
 * Scans numbers: {@code 1_000}, {@code 0'a}, {@code 0xFF}, {@code 36'Z}, {@code 1.5e3}, {@code
 * 1r3}.
 */
public final class NumberScanner {
  /** So many digits of any radix fit a long. */
  private static final int SMALL_DIGITS = 12;

  private static final int DIGITS_WORTH_HALVING = 2000;
  private static final int BITS_PER_DIGIT = 4;

  private final TextCursor cursor;
  private final StringBuilder digits = new StringBuilder();
  private int line;
  private int column;

  NumberScanner(TextCursor cursor) {
    this.cursor = cursor;
  }

  /** The number that a whole text spells, with an optional sign, or null. */
  public static @Nullable Num parse(String text) {
    TextCursor cursor = new TextCursor(text);
    boolean negative = cursor.skip('-');
    if (!negative) {
      cursor.skip('+');
    }
    if (!Character.isDigit(cursor.peek())) {
      return null;
    }
    try {
      Num number = new NumberScanner(cursor).scan();
      if (cursor.peek() != TextCursor.END) {
        return null;
      }
      return negative ? negate(number) : number;
    } catch (SyntaxError notANumber) {
      return null;
    }
  }

  static Num negate(Num number) {
    if (number instanceof Real real) {
      return new Real(-real.value());
    }
    return number instanceof Int small
        ? Int.of(-small.value())
        : Num.of(Rational.numerator(number).negate(), Rational.denominator(number));
  }

  /** Takes the unsigned number whose first digit is next. */
  Num scan() {
    line = cursor.line();
    column = cursor.column();
    digits.setLength(0);
    takeGroupedDigits(10);
    int mark = cursor.peek();
    if (digits.length() == 1 && digits.charAt(0) == '0') {
      if (cursor.skip('\'')) {
        return characterCode();
      }
      int radix = mark == 'x' ? 16 : mark == 'o' ? 8 : mark == 'b' ? 2 : 0;
      if (isRadixBeforeDigit(radix)) {
        return inRadix(radix);
      }
    }
    if (mark == '\'' && digits.length() <= 2) {
      int radix = Integer.parseInt(digits, 0, digits.length(), 10);
      if (isRadixBeforeDigit(radix)) {
        return inRadix(radix);
      }
    }
    if (mark == 'r' && Character.isDigit(cursor.peek(1))) {
      return fraction();
    }
    boolean fraction = mark == '.' && Character.isDigit(cursor.peek(1));
    return fraction || atExponent() ? real(fraction) : integer(10);
  }

  private boolean isRadixBeforeDigit(int radix) {
    return radix >= Character.MIN_RADIX && digitValue(cursor.peek(1), radix) >= 0;
  }

  private Num inRadix(int radix) {
    cursor.next();
    digits.setLength(0);
    takeGroupedDigits(radix);
    return integer(radix);
  }

  private Num fraction() {
    BigInteger numerator = big(10);
    BigInteger denominator = Rational.numerator(inRadix(10));
    if (denominator.signum() == 0) {
      throw illegal("a denominator cannot be 0");
    }
    return Num.of(numerator, denominator);
  }

  private Num characterCode() {
    int code = cursor.next();
    if (code == '\\') {
      code = QuotedText.escape(cursor);
    } else if (code == '\'') {
      cursor.skip('\'');
    }
    if (code < 0) {
      throw illegal("a character must follow 0'");
    }
    return Int.of(code);
  }

  private Num real(boolean fraction) {
    if (fraction) {
      digits.append((char) cursor.next());
      takeDigits(10);
      if ("1.0".contentEquals(digits) && skipWord("Inf")) {
        return new Real(Double.POSITIVE_INFINITY);
      }
      if (digits.indexOf("1.") == 0 && skipWord("NaN")) {
        return new Real(Double.NaN);
      }
    }
    if (atExponent()) {
      digits.append((char) cursor.next());
      if (!Character.isDigit(cursor.peek())) {
        digits.append((char) cursor.next());
      }
      takeDigits(10);
    }
    double value = Double.parseDouble(digits.toString());
    if (Double.isInfinite(value)) {
      throw new SyntaxError("float_overflow", "this number is too large for a float", line, column);
    }
    return new Real(value);
  }

  private boolean atExponent() {
    if (cursor.peek() != 'e' && cursor.peek() != 'E') {
      return false;
    }
    int after = cursor.peek(1);
    return Character.isDigit(after == '+' || after == '-' ? cursor.peek(2) : after);
  }

  private boolean skipWord(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (cursor.peek(i) != word.charAt(i)) {
        return false;
      }
    }
    skip(word.length());
    return true;
  }

  private void skip(int count) {
    for (int i = 0; i < count; i++) {
      cursor.next();
    }
  }

  private void takeDigits(int radix) {
    while (digitValue(cursor.peek(), radix) >= 0) {
      digits.append(Character.forDigit(digitValue(cursor.next(), radix), radix));
    }
  }

  /** A decimal digit may be that of any script. */
  private static int digitValue(int code, int radix) {
    return radix == 10 ? Character.digit(code, radix) : Characters.digitValue(code, radix);
  }

  private void takeGroupedDigits(int radix) {
    takeDigits(radix);
    for (int gap = groupSeparator(radix); gap > 0; gap = groupSeparator(radix)) {
      skip(gap);
      takeDigits(radix);
    }
  }

  /** The length of the separator before a further group of digits, or 0. */
  private int groupSeparator(int radix) {
    int length = 1;
    if (cursor.peek() == '_') {
      while (Characters.isLayout(cursor.peek(length))) {
        length++;
      }
      return digitValue(cursor.peek(length), radix) >= 0 ? length : 0;
    }
    if (cursor.peek() != ' ') {
      return 0;
    }
    // A space joins only thousands, or longer groups in another radix: [1 2] lacks a comma.
    while (digitValue(cursor.peek(length), radix) >= 0) {
      length++;
    }
    return (radix == 10 ? length == 4 : length > 4) ? 1 : 0;
  }

  private Num integer(int radix) {
    return digits.length() <= SMALL_DIGITS
        ? Int.of(Long.parseLong(digits, 0, digits.length(), radix))
        : Num.of(big(radix));
  }

  private BigInteger big(int radix) {
    int length = digits.length();
    return BigInt.isGiant((double) length * BITS_PER_DIGIT)
        ? Watch.aside(() -> big(0, length, radix))
        : big(0, length, radix);
  }

  /** Halves long runs of digits, because the JDK converts them in quadratic time. */
  private BigInteger big(int from, int to, int radix) {
    if (to - from < DIGITS_WORTH_HALVING) {
      return new BigInteger(digits.substring(from, to), radix);
    }
    int middle = (from + to) >>> 1;
    BigInteger scale = BigInteger.valueOf(radix).pow(to - middle);
    return big(from, middle, radix).multiply(scale).add(big(middle, to, radix));
  }

  private SyntaxError illegal(String explanation) {
    return new SyntaxError("illegal_number", explanation, line, column);
  }
}
