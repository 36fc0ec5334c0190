package org.multilog.core.builtin.data;

import static org.multilog.core.syntax.TextCursor.END;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.syntax.NumberScanner;
import org.multilog.core.syntax.TextCursor;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Num;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;

/**
 * Reads JSON values as terms: an array is a list, and an object is {@code json([Key=Value, ...])}.
 * Comments, and a comma before a closing bracket, are accepted.
 */
final class JsonReader {
  /** The deepest nesting that is read or written. It bounds the recursion of both. */
  static final int MAX_DEPTH = 500;

  static final Functor OBJECT = Functor.of("json", 1);

  /** About what one character of JSON takes as a term. */
  private static final int BYTES_PER_CHARACTER = 4;

  private static final int HEXADECIMAL = 16;
  private static final int ESCAPE_DIGITS = 4;

  private final TextCursor cursor;
  private final JsonConstants constants;
  private final TextForm strings;
  private long start;

  JsonReader(TextCursor cursor, JsonConstants constants, TextForm strings) {
    this.cursor = cursor;
    this.constants = constants;
    this.strings = strings;
  }

  /** The first character of what follows, after any space and comments. */
  int peek() {
    while (true) {
      int code = cursor.peek();
      if (code == ' ' || code == '\n' || code == '\r' || code == '\t') {
        cursor.next();
      } else if (code == '/') {
        skipComment();
      } else {
        return code;
      }
    }
  }

  /** Takes a character if it is what follows. */
  boolean skip(int code) {
    return peek() == code && cursor.skip(code);
  }

  /** Takes one value, and nothing after it. */
  Term next() {
    start = cursor.offset();
    return value(0);
  }

  /** Takes the comma after an element, unless the bracket that closes its parent follows. */
  void endElement(char closing) {
    if (!skip(',') && peek() != closing) {
      String kind = closing == ']' ? "illegal_array" : "illegal_object";
      throw expected(kind, "a comma or " + closing);
    }
  }

  private Term value(int depth) {
    int code = peek();
    return switch (code) {
      case '{' -> Struct.of(OBJECT, elements('}', depth + 1));
      case '[' -> elements(']', depth + 1);
      case '"' -> strings.of(string());
      case 'n' -> constant("null", constants.nothing());
      case 't' -> constant("true", constants.truth());
      case 'f' -> constant("false", constants.falsity());
      default -> {
        if (code != '-' && !isDigit(code)) {
          throw expected(code == END ? "unexpected_end_of_file" : "illegal_json", "a JSON value");
        }
        yield number();
      }
    };
  }

  private Term elements(char closing, int depth) {
    if (depth > MAX_DEPTH) {
      throw fault("too_deep", "JSON is nested more than " + MAX_DEPTH + " deep");
    }
    cursor.next();
    List<Term> elements = new ArrayList<>();
    while (!skip(closing)) {
      elements.add(closing == ']' ? value(depth) : member(depth));
      endElement(closing);
      checkMemory(elements.size());
    }
    return Lists.of(elements);
  }

  private Term member(int depth) {
    if (peek() != '"') {
      throw expected("illegal_json", "a key in double quotes");
    }
    Atom key = Atom.of(string());
    if (!skip(':')) {
      throw expected("illegal_json", "a colon after the key");
    }
    return Struct.of(Functor.EQUALS, key, value(depth));
  }

  private Term constant(String word, Term term) {
    for (int i = 0; i < word.length(); i++) {
      if (!cursor.skip(word.charAt(i))) {
        throw expected("illegal_json", "the rest of " + word);
      }
    }
    return term;
  }

  private Num number() {
    StringBuilder text = new StringBuilder();
    for (int code = cursor.peek(); isInNumber(code); code = cursor.peek()) {
      text.append((char) cursor.next());
      checkMemory(text.length());
    }
    Num number = NumberScanner.parse(text.toString());
    if (number == null) {
      throw fault("illegal_number", BadData.quote(text.toString()) + " is not a finite number");
    }
    return number;
  }

  private String string() {
    int line = cursor.line();
    int column = cursor.column();
    cursor.next();
    StringBuilder text = new StringBuilder();
    for (int code = cursor.next(); code != '"'; code = cursor.next()) {
      if (code == END) {
        throw new BadData(line, column, "eof_in_string", "a string opens here and is never closed");
      }
      text.appendCodePoint(code == '\\' ? escaped() : code);
      checkMemory(text.length());
    }
    return text.toString();
  }

  private int escaped() {
    int index = JsonWriter.ESCAPE_LETTERS.indexOf(cursor.peek());
    if (index >= 0) {
      cursor.next();
      return JsonWriter.ESCAPED.charAt(index);
    } else if (cursor.skip('/')) {
      return '/';
    } else if (!cursor.skip('u')) {
      throw expected("illegal_string_escape", "an escape after the backslash");
    }
    char unit = hexadecimalUnit();
    if (!Character.isSurrogate(unit)) {
      return unit;
    }
    char low = cursor.skip('\\') && cursor.skip('u') ? hexadecimalUnit() : 0;
    if (!Character.isSurrogatePair(unit, low)) {
      throw fault("illegal_surrogate_pair", "an escape gives half of a surrogate pair");
    }
    return Character.toCodePoint(unit, low);
  }

  private char hexadecimalUnit() {
    int unit = 0;
    for (int i = 0; i < ESCAPE_DIGITS; i++) {
      int digit = cursor.peek() > 'f' ? -1 : Character.digit(cursor.peek(), HEXADECIMAL);
      if (digit < 0) {
        throw expected("illegal_string_escape", "four hexadecimal digits");
      }
      cursor.next();
      unit = unit * HEXADECIMAL + digit;
    }
    return (char) unit;
  }

  private void skipComment() {
    cursor.next();
    if (cursor.skip('/')) {
      while (cursor.peek() != '\n' && cursor.peek() != END) {
        cursor.next();
      }
    } else if (cursor.skip('*')) {
      for (int code = cursor.next(); code != '*' || !cursor.skip('/'); code = cursor.next()) {
        if (code == END) {
          throw expected("unterminated_comment", "the end of the comment");
        }
      }
    } else {
      throw expected("illegal_comment", "a comment after the slash");
    }
  }

  private void checkMemory(int count) {
    if (count % Watch.STEPS == 0) {
      Watch.require((cursor.offset() - start) * BYTES_PER_CHARACTER);
    }
  }

  private static boolean isInNumber(int code) {
    return isDigit(code) || (code > 0 && "+-.eE".indexOf(code) >= 0);
  }

  private static boolean isDigit(int code) {
    return code >= '0' && code <= '9';
  }

  private BadData expected(String kind, String wanted) {
    int code = cursor.peek();
    String found = code == END ? "the end of the text" : BadData.quote(Character.toString(code));
    return fault(kind, "expected " + wanted + ", found " + found);
  }

  private BadData fault(String kind, String cause) {
    return new BadData(cursor.line(), cursor.column(), kind, cause);
  }
}
