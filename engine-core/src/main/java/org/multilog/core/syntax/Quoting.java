package org.multilog.core.syntax;

import java.util.Locale;
import org.multilog.core.term.Atom;

/** Spells atoms and strings so that they read back. */
public final class Quoting {
  private Quoting() {}

  /** The atom's name, in quotes if it needs them. */
  public static String atom(Atom atom) {
    return atom == Atom.NIL || isBare(atom.name()) ? atom.name() : quote(atom.name(), '\'');
  }

  static String quote(String text, char quote) {
    StringBuilder quoted = new StringBuilder().append(quote);
    int index = 0;
    while (index < text.length()) {
      int code = text.codePointAt(index);
      index += Character.charCount(code);
      if (code == quote || code == '\\') {
        quoted.append('\\').append((char) code);
      } else if (code == ' ' || Characters.isVisible(code)) {
        quoted.appendCodePoint(code);
      } else {
        quoted.append('\\').append(escape(code));
      }
    }
    return quoted.append(quote).toString();
  }

  private static String escape(int code) {
    int index = QuotedText.ESCAPED.indexOf(code);
    return index >= 0
        ? QuotedText.ESCAPE_LETTERS.substring(index, index + 1)
        : "x" + Integer.toHexString(code).toUpperCase(Locale.ROOT) + "\\";
  }

  private static boolean isBare(String name) {
    if (name.isEmpty() || name.equals(".") || name.startsWith("/*")) {
      return false;
    }
    boolean word = Characters.startsAtom(name.codePointAt(0));
    int index = 0;
    while (index < name.length()) {
      int code = name.codePointAt(index);
      if (!(word ? Characters.isAlphanumeric(code) : Characters.isSymbol(code))) {
        return name.equals("!") || name.equals(";") || name.equals("{}");
      }
      index += Character.charCount(code);
    }
    return true;
  }
}
