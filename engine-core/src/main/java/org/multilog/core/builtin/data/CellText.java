package org.multilog.core.builtin.data;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.multilog.core.syntax.NumberScanner;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Real;

/** The text and the numbers in the cells of a table, however a spreadsheet has spelled them. */
final class CellText {
  /** Spaces of any width, and apostrophes. */
  private static final String GROUP_MARKS = " \u00A0\u2009\u202F'\u2019";

  private static final char MINUS_SIGN = '\u2212';
  private static final int GROUP_DIGITS = 3;
  private static final double EXACT_INTEGERS = 0x1p53;

  private CellText() {}

  /** The text without space around it, and with each accent joined to its letter. */
  static String clean(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isPadding(cell.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(cell.charAt(end - 1))) {
      end--;
    }
    String text = cell.substring(start, end);
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > Byte.MAX_VALUE) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** What two spellings of a heading share: {@code Unit price} and {@code unit_price}. */
  static String key(String heading) {
    StringBuilder key = new StringBuilder();
    clean(heading)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(code -> code != ' ' && code != '_' && code != '-')
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  /** Whether the cell is a number with either decimal mark. */
  static boolean isNumber(String cell) {
    return number(cell, '.') != null || number(cell, ',') != null;
  }

  /** Whether digits start with a zero that a number would lose, as in a postal code. */
  static boolean isCode(String cell) {
    return cell.length() > 1 && cell.charAt(0) == '0' && isDigit(cell, 1);
  }

  /**
   * The number in a clean cell, if this is its decimal mark. The other mark may group thousands.
   */
  static @Nullable Num number(String cell, char decimal) {
    boolean negative = cell.startsWith("-") || cell.indexOf(MINUS_SIGN) == 0;
    int start = negative || cell.startsWith("+") ? 1 : 0;
    int at = afterDigits(cell, start);
    if (at == start && !(cell.indexOf(decimal) == at && isDigit(cell, at + 1))) {
      return null;
    }
    StringBuilder plain = new StringBuilder(negative ? "-0" : "0").append(cell, start, at);
    boolean grouped = at > start && at - start <= GROUP_DIGITS && cell.charAt(start) != '0';
    while (grouped && isGroup(cell, at, decimal)) {
      plain.append(cell, at + 1, at + 1 + GROUP_DIGITS);
      at += 1 + GROUP_DIGITS;
    }
    if (at < cell.length() && cell.charAt(at) == decimal && isDigit(cell, at + 1)) {
      int end = afterDigits(cell, at + 1);
      plain.append('.').append(cell, at + 1, end);
      at = end;
    }
    if (at < cell.length() && Character.toLowerCase(cell.charAt(at)) != 'e') {
      return null;
    }
    Num number = NumberScanner.parse(plain.append(cell, at, cell.length()).toString());
    return number == null ? null : byValue(number);
  }

  /** A table does not tell {@code 12.0} from {@code 12}: a whole number is an integer. */
  static Num byValue(Num number) {
    return number instanceof Real real
            && real.value() == Math.rint(real.value())
            && Math.abs(real.value()) < EXACT_INTEGERS
        ? Int.of((long) real.value())
        : number;
  }

  private static boolean isGroup(String cell, int at, char decimal) {
    return afterDigits(cell, at + 1) == at + 1 + GROUP_DIGITS
        && (cell.charAt(at) == (decimal == '.' ? ',' : '.')
            || GROUP_MARKS.indexOf(cell.charAt(at)) >= 0);
  }

  private static int afterDigits(String cell, int start) {
    int end = start;
    while (isDigit(cell, end)) {
      end++;
    }
    return end;
  }

  private static boolean isDigit(String cell, int at) {
    return at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9';
  }

  private static boolean isPadding(char unit) {
    return unit == 0
        || Character.isWhitespace(unit)
        || Character.isSpaceChar(unit)
        || unit == '\uFEFF';
  }
}
