package org.multilog.core.builtin.data;

import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** A fault in the text of a data file, with its place and its cause in words. */
final class BadData extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED_CHARACTERS = 40;

  private final int line;
  private final int column;
  private final String kind;

  BadData(int line, String cause) {
    this(line, 1, "illegal_data", cause);
  }

  BadData(int line, int column, String kind, String cause) {
    super(cause, null, false, false);
    this.line = line;
    this.column = column;
    this.kind = kind;
  }

  /** A piece of the file, short and printable enough for a message. */
  static String quote(String text) {
    StringBuilder shown = new StringBuilder("'");
    text.codePoints()
        .limit(QUOTED_CHARACTERS)
        .forEach(code -> shown.appendCodePoint(Character.isISOControl(code) ? '?' : code));
    return shown + (shown.length() <= text.length() ? "...'" : "'");
  }

  /** {@code error(syntax_error(Format(Kind)), position(Line, Column, Cause))}. */
  PrologError asSyntaxError(String format) {
    Term formal = Struct.of("syntax_error", Struct.of(format, Atom.of(kind)));
    Term place = Struct.of("position", Int.of(line), Int.of(column), cause());
    return new PrologError(Struct.of("error", formal, place));
  }

  /** {@code error(data_error(File, Line, Cause), _)}. */
  PrologError inFile(Term file) {
    return PrologError.of(Struct.of("data_error", file, Int.of(line), cause()));
  }

  private Atom cause() {
    return Atom.of(String.valueOf(getMessage()));
  }
}
