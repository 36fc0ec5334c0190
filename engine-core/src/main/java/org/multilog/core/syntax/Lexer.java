package org.multilog.core.syntax;

import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Term;

/** Cuts text into tokens. It holds the current token in its fields, so a token costs no object. */
final class Lexer {
  private static final String PUNCTUATION = "([{)]},|";
  private static final Token[] PUNCTUATION_TOKENS = {
    Token.OPEN,
    Token.OPEN_LIST,
    Token.OPEN_CURLY,
    Token.CLOSE,
    Token.CLOSE_LIST,
    Token.CLOSE_CURLY,
    Token.COMMA,
    Token.BAR
  };

  private final TextCursor cursor;
  private final Syntax syntax;
  private final NumberScanner numbers;
  private final StringBuilder spelling = new StringBuilder();
  private TextForm doubleQuotes = TextForm.STRING;
  private boolean converting;
  private @Nullable SyntaxError openQuote;

  private Token token = Token.ILLEGAL;
  private Term value = Atom.NIL;
  private boolean quoted;
  private boolean afterLayout;
  private long start;
  private long previousEnd;
  private int line;
  private int column;

  Lexer(TextCursor cursor, Syntax syntax) {
    this.cursor = cursor;
    this.syntax = syntax;
    this.numbers = new NumberScanner(cursor);
  }

  /** Moves to the first token of a clause, under the flags as they are now. */
  void startClause(TextForm doubleQuotes) {
    this.doubleQuotes = doubleQuotes;
    converting = syntax.isConverting();
    openQuote = null;
    if (cursor.offset() == 0 && cursor.peek() == '#' && cursor.peek(1) == '!') {
      skipLine();
    }
    advance();
  }

  /** Moves to the next token. Even when it throws, it has taken some of the text. */
  void advance() {
    token = Token.ILLEGAL;
    quoted = false;
    spelling.setLength(0);
    previousEnd = cursor.offset();
    skipLayout();
    start = cursor.offset();
    token = scan(peek());
  }

  Token token() {
    return token;
  }

  /** The atom of a name, or the term of a literal. */
  Term value() {
    return value;
  }

  /** The text of a variable or of punctuation. */
  String spelling() {
    return spelling.toString();
  }

  boolean isQuoted() {
    return quoted;
  }

  boolean isAfterLayout() {
    return afterLayout;
  }

  /** Whether a bracket follows at once, which makes a name the name of a compound term. */
  boolean isBeforeArguments() {
    return peek() == '(';
  }

  /**
   * The offsets in the text at which the token starts and ends, and at which the last one ended.
   */
  long start() {
    return start;
  }

  long end() {
    return cursor.offset();
  }

  long previousEnd() {
    return previousEnd;
  }

  boolean isBeforeName() {
    return Characters.startsAtom(peek());
  }

  int line() {
    return line;
  }

  int column() {
    return column;
  }

  /** A quoted item of this clause that ran over a line's end: the likely cause of a later error. */
  @Nullable SyntaxError openQuote() {
    return openQuote;
  }

  SyntaxError error(String kind, String explanation) {
    return new SyntaxError(kind, explanation, line, column);
  }

  private Token scan(int first) {
    if (Characters.startsAtom(first)) {
      takeAlphanumerics();
      return name(spelling());
    }
    int punctuation = PUNCTUATION.indexOf(first);
    if (punctuation >= 0) {
      take();
      return PUNCTUATION_TOKENS[punctuation];
    }
    if (Character.isDigit(cursor.peek())) {
      value = numbers.scan();
      return Token.LITERAL;
    }
    if (Characters.startsVariable(first)) {
      takeAlphanumerics();
      return Token.VARIABLE;
    }
    if (Characters.isSymbol(first)) {
      return symbols();
    }
    return switch (first) {
      case TextCursor.END -> Token.END_OF_TEXT;
      case '\'', '"', '`' -> quotedItem(first);
      case '!', ';' -> {
        take();
        yield name(spelling());
      }
      default -> throw error("illegal_character", Characters.explainIllegal(cursor.next()));
    };
  }

  private Token symbols() {
    while (Characters.isSymbol(peek())) {
      take();
    }
    if (spelling.length() == 1 && spelling.charAt(0) == '.') {
      int after = peek();
      if (after == TextCursor.END || after == '%' || Characters.isLayout(after)) {
        return Token.FULL_STOP;
      }
    }
    return name(spelling());
  }

  private Token quotedItem(int quote) {
    String text = QuotedText.scan(cursor);
    if (cursor.line() != line && openQuote == null && text.indexOf('\n') >= 0) {
      openQuote = QuotedText.unclosed("end_of_clause_expected", line, column);
    }
    quoted = true;
    if (quote == '\'') {
      return name(text);
    }
    value = (quote == '"' ? doubleQuotes : TextForm.CODES).of(text);
    return Token.LITERAL;
  }

  private Token name(String text) {
    value = Atom.of(text);
    return Token.NAME;
  }

  private void takeAlphanumerics() {
    do {
      take();
    } while (Characters.isAlphanumeric(peek()));
  }

  private void take() {
    spelling.appendCodePoint(convert(cursor.next()));
  }

  private int peek() {
    return convert(cursor.peek());
  }

  private int convert(int code) {
    return converting ? syntax.conversionOf(code) : code;
  }

  private void skipLayout() {
    afterLayout = false;
    while (true) {
      line = cursor.line();
      column = cursor.column();
      int code = peek();
      if (Characters.isLayout(code)) {
        cursor.next();
      } else if (code == '%') {
        skipLine();
      } else if (code == '/' && cursor.peek(1) == '*') {
        skipBlockComment();
      } else {
        return;
      }
      afterLayout = true;
    }
  }

  private void skipLine() {
    int code;
    do {
      code = cursor.next();
    } while (code != '\n' && code != TextCursor.END);
  }

  private void skipBlockComment() {
    cursor.next();
    cursor.next();
    for (int code = cursor.next(); code != '*' || !cursor.skip('/'); code = cursor.next()) {
      if (code == TextCursor.END) {
        throw error("end_of_file_in_block_comment", "this comment is never closed with */");
      }
    }
  }
}
