package org.multilog.core.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;

/** The ways in which a term can hold text: the values of the flag {@code double_quotes}. */
public enum TextForm {
  CODES,
  CHARS,
  ATOM,
  STRING;

  /** The form that the flag knows by this name, if any. */
  public static @Nullable TextForm named(String name) {
    for (TextForm form : values()) {
      if (form.atom().name().equals(name)) {
        return form;
      }
    }
    return null;
  }

  /** The atom of one character. */
  public static Atom character(int code) {
    return Atom.of(Character.toString(code));
  }

  public Atom atom() {
    return Atom.of(name().toLowerCase(Locale.ROOT));
  }

  /** The text in this form. */
  public Term of(String text) {
    if (this == STRING) {
      return new Str(text);
    }
    return this == ATOM ? Atom.of(text) : list(text, Atom.NIL);
  }

  /** The text as a list that ends in a tail: of codes for {@link #CODES}, else of characters. */
  public Term list(String text, Term tail) {
    Watch.require(text.length() * Lists.CELL_BYTES);
    Term list = tail;
    int end = text.length();
    while (end > 0) {
      Watch.step(end);
      int code = text.codePointBefore(end);
      list = Struct.cons(this == CODES ? Int.of(code) : character(code), list);
      end -= Character.charCount(code);
    }
    return list;
  }
}
