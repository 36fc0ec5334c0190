package org.multilog.core.syntax;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Watch;

/** A place in a text, with its line and column. It reads no further ahead than it is asked to. */
public final class TextCursor {
  /** What is found after the last character. */
  public static final int END = -1;

  private static final int BLOCK = 4096;

  private final @Nullable Reader reader;
  private char[] buffer;
  private int position;
  private int limit;
  private boolean ended;
  private int line = 1;
  private int column = 1;
  private long offset;

  public TextCursor(String text) {
    reader = null;
    buffer = text.toCharArray();
    limit = buffer.length;
  }

  /** A cursor whose methods throw {@link UncheckedIOException} when the reader fails. */
  public TextCursor(Reader reader) {
    this.reader = reader;
    buffer = new char[BLOCK];
  }

  /** The next character, left in place. */
  public int peek() {
    int unit = peek(0);
    if (unit >= Character.MIN_HIGH_SURROGATE && unit <= Character.MAX_HIGH_SURROGATE) {
      int low = peek(1);
      if (low >= Character.MIN_LOW_SURROGATE && low <= Character.MAX_LOW_SURROGATE) {
        return Character.toCodePoint((char) unit, (char) low);
      }
    }
    return unit;
  }

  /** The UTF-16 unit at a distance from the next one. */
  public int peek(int ahead) {
    return position + ahead < limit || fill(ahead) ? buffer[position + ahead] : END;
  }

  /** Takes the next character. */
  public int next() {
    int code = peek();
    if (code == END) {
      return END;
    }
    position += Character.charCount(code);
    Watch.step(offset++);
    if (code == '\n') {
      line++;
      column = 1;
    } else {
      column++;
    }
    return code;
  }

  /** Takes the next character if it is this one. */
  public boolean skip(int code) {
    return peek() == code && next() == code;
  }

  /** Asks the reader again after an end: a terminal can have more to give. */
  public void forgetEnd() {
    ended = false;
  }

  /** The line of the next character, counted from 1. */
  public int line() {
    return line;
  }

  /** The column of the next character, counted from 1. */
  public int column() {
    return column;
  }

  /** The place of the next character in a text that was given whole. */
  public int position() {
    return position;
  }

  /** How many characters have been taken. */
  public long offset() {
    return offset;
  }

  private boolean fill(int ahead) {
    if (reader == null || ended) {
      return false;
    }
    char[] target = ahead < buffer.length ? buffer : new char[ahead + BLOCK];
    System.arraycopy(buffer, position, target, 0, limit - position);
    buffer = target;
    limit -= position;
    position = 0;
    try {
      while (limit <= ahead && !ended) {
        int count = reader.read(buffer, limit, buffer.length - limit);
        ended = count < 0;
        limit += Math.max(count, 0);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return !ended;
  }
}
