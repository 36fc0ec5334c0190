package org.multilog.core.syntax;

import java.util.Locale;

/** The classes of characters that tokens are made of. The reader and the writer share them. */
public final class Characters {
  private static final int ASCII_END = 128;

  private Characters() {}

  /** Whether a number is the code of a character. Halves of surrogate pairs are not. */
  public static boolean isCode(long code) {
    return code >= 0
        && code <= Character.MAX_CODE_POINT
        && (code < Character.MIN_SURROGATE || code > Character.MAX_SURROGATE);
  }

  /** White space. A non-breaking space is none: it is there by accident, and gets a message. */
  public static boolean isLayout(int code) {
    if (code < ASCII_END) {
      return code == ' ' || (code >= '\t' && code <= '\r');
    }
    return Character.isWhitespace(code);
  }

  public static boolean isDigit(int code) {
    return code >= '0' && code <= '9';
  }

  public static boolean startsVariable(int code) {
    if (code < ASCII_END) {
      return (code >= 'A' && code <= 'Z') || code == '_';
    }
    return Character.isLetter(code) && Character.isUpperCase(code);
  }

  public static boolean startsAtom(int code) {
    if (code < ASCII_END) {
      return code >= 'a' && code <= 'z';
    }
    return Character.isLetter(code) && !Character.isUpperCase(code);
  }

  /** Whether a character can continue a variable or an atom that starts with a letter. */
  public static boolean isAlphanumeric(int code) {
    if (code < ASCII_END) {
      return startsAtom(code) || startsVariable(code) || isDigit(code);
    }
    return Character.isUnicodeIdentifierPart(code) && !Character.isIdentifierIgnorable(code);
  }

  /** Whether a character can be part of an atom such as {@code =..}. */
  public static boolean isSymbol(int code) {
    if (code < ASCII_END) {
      return code > 0 && "+-*/\\^<>=~:.?@#&$".indexOf(code) >= 0;
    }
    int type = Character.getType(code);
    return (type == Character.MATH_SYMBOL
            || type == Character.CURRENCY_SYMBOL
            || type == Character.OTHER_SYMBOL)
        && !isAlphanumeric(code);
  }

  /** Whether a character leaves a mark on the page. */
  public static boolean isVisible(int code) {
    if (code < ASCII_END) {
      return code > ' ' && code < ASCII_END - 1;
    }
    return switch (Character.getType(code)) {
      case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED -> false;
      default -> !Character.isSpaceChar(code);
    };
  }

  /** The value of an ASCII digit or letter in a radix, or -1. */
  static int digitValue(int code, int radix) {
    return code >= 0 && code < ASCII_END ? Character.digit(code, radix) : -1;
  }

  /** Names a character that has no place in a program, and what was probably meant. */
  static String explainIllegal(int code) {
    String name = Character.getName(code);
    String meant =
        switch (code) {
          case 0x2018, 0x2019, 0x201A, 0xB4 -> "; write a straight quote (') instead";
          case 0x201C, 0x201D, 0x201E -> "; write a straight double quote (\") instead";
          case 0x2010, 0x2011, 0x2013, 0x2014 -> "; write a hyphen (-) instead";
          default -> Character.isSpaceChar(code) ? "; write an ordinary space instead" : "";
        };
    return String.format(
        Locale.ROOT, "illegal character U+%04X%s%s", code, name == null ? "" : " " + name, meant);
  }
}
