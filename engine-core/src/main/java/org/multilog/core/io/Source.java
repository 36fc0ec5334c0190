package org.multilog.core.io;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.multilog.core.syntax.ReadTerm;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.SyntaxError;
import org.multilog.core.syntax.TermReader;
import org.multilog.core.syntax.TextCursor;
import org.multilog.core.syntax.TextForm;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Watch;

/** An input stream. Each operation is atomic, so queries that share one never get half a term. */
public final class Source extends PrologStream {
  private Reader reader;
  private TextCursor cursor;
  private boolean pastEnd;

  Source(Reader reader, StreamSettings settings) {
    super(settings);
    this.reader = reader;
    this.cursor = new TextCursor(reader);
  }

  /** Takes the next character or byte, or gives {@link TextCursor#END}. */
  public synchronized int next() {
    pastEnd = peek() == TextCursor.END;
    return cursor.next();
  }

  /** The next character or byte, left in place. */
  public synchronized int peek() {
    prepare();
    try {
      return cursor.peek();
    } catch (UncheckedIOException failure) {
      throw readFailure(failure);
    }
  }

  /** Takes characters up to a delimiter, the end or a limit. The delimiter stays in place. */
  public synchronized String takeUntil(String delimiters, long limit) {
    StringBuilder text = new StringBuilder();
    for (long count = 0; count < limit; count++) {
      int code = peek();
      if (code == TextCursor.END || delimiters.indexOf(code) >= 0) {
        break;
      }
      text.appendCodePoint(cursor.next());
      if (count % Watch.STEPS == 0) {
        Watch.require(count);
      }
    }
    return text.toString();
  }

  /** Takes a line and its LF or CRLF, and gives it without them. Gives null at the end. */
  public synchronized @Nullable String nextLine() {
    String line = takeUntil("\n", Long.MAX_VALUE);
    if (next() == TextCursor.END && line.isEmpty()) {
      return null;
    }
    pastEnd = false;
    return line.endsWith("\r") ? line.substring(0, line.length() - 1) : line;
  }

  /**
   * Takes a term and its full stop. Gives null at the end.
   *
   * @throws SyntaxError after taking the faulty term
   */
  public synchronized @Nullable ReadTerm nextTerm(Syntax syntax, TextForm doubleQuotes) {
    prepare();
    try {
      ReadTerm term = new TermReader(cursor, syntax).read(doubleQuotes, true);
      pastEnd = term == null;
      return term;
    } catch (UncheckedIOException failure) {
      throw readFailure(failure);
    }
  }

  /** Lets the reader of a data format take what it needs. */
  public synchronized <T extends @Nullable Object> T scan(Function<TextCursor, T> scanner) {
    prepare();
    try {
      return scanner.apply(cursor);
    } catch (UncheckedIOException failure) {
      throw readFailure(failure);
    }
  }

  /** Whether the end has been read, and not merely reached. */
  public synchronized boolean isPastEnd() {
    return pastEnd;
  }

  public synchronized boolean isAtEnd() {
    return pastEnd || peek() == TextCursor.END;
  }

  /** Moves within a file. Going back reads it again from its start, which suits any encoding. */
  public synchronized void moveTo(StreamPosition position) {
    Path file = settings().file();
    if (file == null) {
      throw PrologError.permission("reposition", "stream", this);
    }
    pastEnd = false;
    if (position.characters() < cursor.offset()) {
      try {
        reader.close();
        reader = FileAccess.reader(file, settings());
      } catch (IOException failure) {
        throw failure("reposition", failure);
      }
      cursor = new TextCursor(reader);
    }
    while (cursor.offset() < position.characters() && !isAtEnd()) {
      cursor.next();
    }
  }

  @Override
  public synchronized StreamPosition position() {
    return new StreamPosition(cursor.offset(), cursor.line(), cursor.column() - 1L);
  }

  @Override
  synchronized void release() throws IOException {
    reader.close();
  }

  private void prepare() {
    if (pastEnd && settings().atEnd() == StreamSettings.AtEnd.ERROR) {
      throw PrologError.permission("input", "past_end_of_stream", this);
    }
    if (pastEnd && settings().atEnd() == StreamSettings.AtEnd.RESET) {
      pastEnd = false;
      cursor.forgetEnd();
    }
  }

  private PrologError readFailure(UncheckedIOException failure) {
    return failure("read", Objects.requireNonNull(failure.getCause()));
  }
}
