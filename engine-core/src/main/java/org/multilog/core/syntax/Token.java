package org.multilog.core.syntax;

/** The kinds of token. */
enum Token {
  NAME,
  VARIABLE,
  /** A number, or text in double or back quotes. */
  LITERAL,
  OPEN,
  OPEN_LIST,
  OPEN_CURLY,
  CLOSE,
  CLOSE_LIST,
  CLOSE_CURLY,
  COMMA,
  BAR,
  FULL_STOP,
  END_OF_TEXT,
  /** What was scanned when an error was thrown. */
  ILLEGAL;

  boolean startsTerm() {
    return compareTo(OPEN_CURLY) <= 0;
  }

  boolean endsClause() {
    return this == FULL_STOP || this == END_OF_TEXT;
  }
}
