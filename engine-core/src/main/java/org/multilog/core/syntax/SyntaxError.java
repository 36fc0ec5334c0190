package org.multilog.core.syntax;

import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Text that is no term. The message is the cause alone, without the place. */
public final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String kind;
  private final String explanation;
  private final int line;
  private final int column;

  SyntaxError(String kind, String explanation, int line, int column) {
    super(explanation, null, false, false);
    this.kind = kind;
    this.explanation = explanation;
    this.line = line;
    this.column = column;
  }

  @Override
  public String getMessage() {
    return explanation;
  }

  /** The line, counted from 1. */
  public int line() {
    return line;
  }

  /** The column in characters, counted from 1. */
  public int column() {
    return column;
  }

  /** {@code error(syntax_error(Kind), position(Line, Column, Explanation))}. */
  public PrologError toPrologError() {
    Term place = Struct.of("position", Int.of(line), Int.of(column), new Str(explanation));
    return new PrologError(Struct.of("error", Struct.of("syntax_error", Atom.of(kind)), place));
  }
}
