package org.multilog.core.builtin.data;

import static org.multilog.core.syntax.TextCursor.END;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.syntax.TextCursor;
import org.multilog.core.term.Watch;

/** Splits text into the records and fields of RFC 4180. A line may end in LF, CRLF or CR. */
final class CsvScanner {
  /** When a double quote opens a quoted field. */
  enum Quotes {
    NEVER,
    /** As the first character of the field. */
    STRICT,
    /** Also after spaces, which may follow the closing quote too. */
    PADDED
  }

  /** What a field takes in memory, beside its characters. */
  private static final int FIELD_BYTES = 64;

  private final TextCursor cursor;
  private final int separator;
  private final Quotes quotes;
  private final StringBuilder field = new StringBuilder();
  private int line;

  CsvScanner(TextCursor cursor, int separator, Quotes quotes) {
    this.cursor = cursor;
    this.separator = separator;
    this.quotes = quotes;
  }

  /** The line on which the last record began. */
  int line() {
    return line;
  }

  /** The fields of the next record, or null at the end of the text. */
  @Nullable List<String> next() {
    if (cursor.peek() == END) {
      return null;
    }
    line = cursor.line();
    List<String> fields = new ArrayList<>();
    do {
      fields.add(nextField());
      if (fields.size() % Watch.STEPS == 0) {
        Watch.require((long) FIELD_BYTES * fields.size());
      }
    } while (cursor.skip(separator));
    cursor.skip('\r');
    cursor.skip('\n');
    return fields;
  }

  private String nextField() {
    field.setLength(0);
    skipPadding();
    if (quotes != Quotes.NEVER && cursor.peek() == '"') {
      takeQuoted();
    } else {
      while (!endsField(cursor.peek())) {
        keep(cursor.next());
      }
    }
    return field.toString();
  }

  private void takeQuoted() {
    int firstLine = cursor.line();
    int firstColumn = cursor.column();
    cursor.next();
    for (int code = cursor.next(); code != '"' || cursor.skip('"'); code = cursor.next()) {
      if (code == END) {
        throw new BadData(
            firstLine, firstColumn, "unclosed_quote", "a quote opens here and is never closed");
      }
      keep(code);
    }
    skipPadding();
    if (!endsField(cursor.peek())) {
      throw new BadData(
          firstLine,
          firstColumn,
          "text_after_quote",
          "text follows the closing quote of a field; write a quote within quotes twice");
    }
  }

  private void skipPadding() {
    while (quotes == Quotes.PADDED && separator != ' ' && cursor.peek() == ' ') {
      cursor.next();
    }
  }

  private void keep(int code) {
    field.appendCodePoint(code);
    if (field.length() % Watch.STEPS == 0) {
      Watch.require(field.length());
    }
  }

  private boolean endsField(int code) {
    return code == separator || code == '\n' || code == '\r' || code == END;
  }
}
