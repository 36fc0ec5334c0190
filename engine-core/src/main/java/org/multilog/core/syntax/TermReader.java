package org.multilog.core.syntax;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Term;

/** Reads the clauses of a text one by one, each under the operators and flags of its moment. */
public final class TermReader {
  private final TextCursor cursor;
  private final Syntax syntax;
  private final Lexer lexer;
  private final Parser parser;

  public TermReader(TextCursor cursor, Syntax syntax) {
    this.cursor = cursor;
    this.syntax = syntax;
    this.lexer = new Lexer(cursor, syntax);
    this.parser = new Parser(lexer, syntax.operators());
  }

  public TermReader(String text, Syntax syntax) {
    this(new TextCursor(text), syntax);
  }

  /** Asks for the {@link #positions} of the next term. */
  public void recordPositions() {
    parser.spans = new Spans();
  }

  /** Where the parts of the term that was read stand, as {@code subterm_positions} gives it. */
  public Term positions() {
    return Objects.requireNonNull(parser.spans).result();
  }

  /** A reader that goes on from here under another syntax. */
  public TermReader under(Syntax other) {
    return other == syntax ? this : new TermReader(cursor, other);
  }

  /**
   * The one term of a text, such as a query. Its full stop is optional.
   *
   * @throws SyntaxError if the text holds no term, or more than one
   */
  public static ReadTerm parse(String text, Syntax syntax) {
    TermReader reader = new TermReader(text, syntax);
    ReadTerm term = reader.read(syntax.doubleQuotes(), false);
    if (term == null) {
      throw reader.lexer.error("end_of_file", "expected a term, found the end of the text");
    }
    reader.lexer.advance();
    if (reader.lexer.token() != Token.END_OF_TEXT) {
      throw reader.lexer.error("end_of_clause_expected", "there is more text after the full stop");
    }
    return term;
  }

  /**
   * The next clause, or null at the end of the text.
   *
   * @throws SyntaxError after skipping the faulty clause, so that the next call reads on
   */
  public @Nullable ReadTerm next() {
    return read(syntax.doubleQuotes(), true);
  }

  /**
   * As {@link #next}, with a choice of what double quotes mean and whether the text may just end.
   */
  public @Nullable ReadTerm read(TextForm doubleQuotes, boolean needsFullStop) {
    try {
      lexer.startClause(doubleQuotes);
      if (lexer.token() == Token.END_OF_TEXT) {
        return null;
      }
      int line = lexer.line();
      int column = lexer.column();
      VariableScope scope = new VariableScope();
      Term term = parser.parse(scope);
      if (needsFullStop && lexer.token() != Token.FULL_STOP) {
        throw new SyntaxError("end_of_file", "this clause lacks its full stop", line, column);
      }
      return scope.finish(term, line, column);
    } catch (SyntaxError error) {
      SyntaxError openQuote = lexer.openQuote();
      skipClause();
      throw openQuote == null ? error : openQuote;
    }
  }

  private void skipClause() {
    while (!lexer.token().endsClause()) {
      try {
        lexer.advance();
      } catch (SyntaxError ignored) {
        // One error a clause is enough: the others often follow from it.
      }
    }
  }
}
