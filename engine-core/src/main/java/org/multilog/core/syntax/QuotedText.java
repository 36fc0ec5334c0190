package org.multilog.core.syntax;

/** Scans what stands between quotes, with its escape sequences. */
final class QuotedText {
  /** The characters that have an escape of one letter, and those letters. */
  static final String ESCAPED = "\007\b\f\n\r\t\013";

  static final String ESCAPE_LETTERS = "abfnrtv";

  /** What an escape gives that stands for no character. */
  static final int NOTHING = -1;

  private QuotedText() {}

  /** Takes a quoted item whole, even one with a bad escape, so that reading can go on after it. */
  static String scan(TextCursor cursor) {
    int line = cursor.line();
    int column = cursor.column();
    int quote = cursor.next();
    StringBuilder text = new StringBuilder();
    SyntaxError firstError = null;
    for (int code = cursor.next(); code != quote || cursor.skip(quote); code = cursor.next()) {
      if (code == TextCursor.END) {
        throw unclosed("end_of_file_in_quoted", line, column);
      }
      try {
        int meant = code == '\\' ? escape(cursor) : code;
        if (meant != NOTHING) {
          text.appendCodePoint(meant);
        }
      } catch (SyntaxError error) {
        firstError = firstError == null ? error : firstError;
      }
    }
    if (firstError != null) {
      throw firstError;
    }
    return text.toString();
  }

  static SyntaxError unclosed(String kind, int line, int column) {
    return new SyntaxError(kind, "this quote is not closed on its line", line, column);
  }

  /** Takes what follows a backslash. */
  static int escape(TextCursor cursor) {
    if (Characters.digitValue(cursor.peek(), 8) >= 0) {
      return delimitedCode(cursor, 8);
    }
    int letter = cursor.next();
    return switch (letter) {
      case '\\', '\'', '"', '`' -> letter;
      case 'e' -> 0x1B;
      case 's' -> ' ';
      case 'x' -> delimitedCode(cursor, 16);
      case 'u' -> code(cursor, 16, 4, 4);
      case 'U' -> code(cursor, 16, 8, 8);
      case 'c', '\n', '\r', TextCursor.END -> {
        while (Characters.isLayout(cursor.peek()) && (letter != '\n' || cursor.peek() != '\n')) {
          cursor.next();
        }
        yield NOTHING;
      }
      default -> {
        int index = ESCAPE_LETTERS.indexOf(letter);
        if (index < 0) {
          String escape = "\\" + Character.toString(letter);
          throw bad(cursor, "unknown escape " + escape + "; write \\\\ for a backslash");
        }
        yield ESCAPED.charAt(index);
      }
    };
  }

  private static int delimitedCode(TextCursor cursor, int radix) {
    try {
      return code(cursor, radix, 1, Integer.MAX_VALUE);
    } finally {
      cursor.skip('\\');
    }
  }

  private static int code(TextCursor cursor, int radix, int fewestDigits, int mostDigits) {
    long code = 0;
    int digits = 0;
    while (digits < mostDigits && Characters.digitValue(cursor.peek(), radix) >= 0) {
      code = Math.min(code * radix + Character.digit(cursor.next(), radix), Integer.MAX_VALUE);
      digits++;
    }
    if (digits < fewestDigits) {
      throw bad(cursor, "this escape has too few hexadecimal digits");
    }
    // Half of a surrogate pair passes: text from Java can hold one, and must read back.
    if (code > Character.MAX_CODE_POINT) {
      throw bad(cursor, "this escape is the code of no character");
    }
    return (int) code;
  }

  private static SyntaxError bad(TextCursor cursor, String explanation) {
    int column = Math.max(1, cursor.column() - 1);
    return new SyntaxError("undefined_char_escape", explanation, cursor.line(), column);
  }
}
