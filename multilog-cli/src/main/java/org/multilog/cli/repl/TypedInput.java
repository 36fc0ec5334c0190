package org.multilog.cli.repl;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jline.utils.NonBlockingReader;

/**
 * What the user types, for a program that reads. It takes one line at a time, which leaves the next
 * query to the top level, and Ctrl-C ends its wait.
 */
final class TypedInput extends InputStream {
  private static final long WAIT_MILLISECONDS = 100;

  private final NonBlockingReader keys;
  private ByteBuffer line = ByteBuffer.allocate(0);

  TypedInput(NonBlockingReader keys) {
    this.keys = keys;
  }

  /** The next character, or -1 at the end of the input. */
  int readKey() throws IOException {
    try {
      int key;
      do {
        if (Thread.interrupted()) {
          throw new InterruptedIOException();
        }
        key = keys.read(WAIT_MILLISECONDS);
      } while (key == NonBlockingReader.READ_EXPIRED);
      return key;
    } catch (InterruptedIOException e) {
      Thread.currentThread().interrupt(); // The engine must see it, even if the program catches.
      throw e;
    }
  }

  /** The next line with its line break, or the empty string at the end of the input. */
  String readLine() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int key = readKey(); key >= 0; key = readKey()) {
      text.append((char) key);
      if (key == '\n') {
        break;
      }
    }
    return text.toString();
  }

  /**
   * Never zero. The engine leaves a read that may block to another thread, and after Ctrl-C that
   * one would go on waiting, and take the next query for its data.
   */
  @Override
  public int available() {
    return Math.max(1, line.remaining());
  }

  @Override
  public int read() throws IOException {
    return fill() ? Byte.toUnsignedInt(line.get()) : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (length > 0 && !fill()) {
      return -1;
    }
    int count = Math.min(length, line.remaining());
    line.get(bytes, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    if (!line.hasRemaining()) {
      line = StandardCharsets.UTF_8.encode(readLine());
    }
    return line.hasRemaining();
  }
}
