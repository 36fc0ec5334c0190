package org.multilog.core.io;

import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Watch;

/** An output stream. Each write is atomic, so queries that share one never split a term. */
public final class Sink extends PrologStream {
  private static final int TAB_WIDTH = 8;

  /** Longer text is written in pieces, between which the query can stop. */
  private static final int BLOCK = 1 << 16;

  private final Writer writer;
  private final @Nullable Sink earlier;
  private boolean buffered;
  private long characters;
  private long line = 1;
  private long column;

  /**
   * Makes a sink.
   *
   * @param earlier for standard error, standard output: it is flushed before each write, and this
   *     sink after, so that a terminal shows both in the order in which they were written
   */
  Sink(Writer writer, StreamSettings settings, @Nullable Sink earlier) {
    super(settings);
    this.writer = writer;
    this.earlier = earlier;
    this.buffered = earlier == null;
  }

  /** A sink that only counts what it is given. It holds nothing, so no engine lists it. */
  public static Sink discarding() {
    return new Sink(
        Writer.nullWriter(), StreamSettings.text(StreamSettings.Mode.WRITE, null), null);
  }

  /** The column, counted from 0, that a character leads to from another. */
  public static long columnAfter(long column, char unit) {
    return switch (unit) {
      case '\n', '\r' -> 0;
      case '\t' -> column + TAB_WIDTH - column % TAB_WIDTH;
      case '\b' -> Math.max(0, column - 1);
      default -> Character.isLowSurrogate(unit) ? column : column + 1;
    };
  }

  public synchronized void write(String text) {
    if (earlier != null) {
      earlier.flush();
    }

    for (int from = 0; from < text.length(); from += BLOCK) {
      Watch.require(text.length() - from);
      write(text, from, Math.min(text.length(), from + BLOCK));
    }
    if (!buffered) {
      flush();
    }
  }

  private void write(String text, int from, int to) {
    try {
      writer.write(text, from, to - from);
    } catch (IOException failure) {
      throw failure("write", failure);
    }
    for (int i = from; i < to; i++) {
      char unit = text.charAt(i);
      characters += Character.isLowSurrogate(unit) ? 0 : 1;
      line += unit == '\n' ? 1 : 0;
      column = columnAfter(column, unit);
    }
  }

  /** Says whether text may be held back until the next flush. */
  public synchronized void setBuffered(boolean buffered) {
    this.buffered = buffered;
  }

  public synchronized void flush() {
    try {
      writer.flush();
    } catch (IOException failure) {
      throw failure("write", failure);
    }
  }

  @Override
  public synchronized StreamPosition position() {
    return new StreamPosition(characters, line, column);
  }

  @Override
  synchronized void release() throws IOException {
    writer.close();
  }
}
