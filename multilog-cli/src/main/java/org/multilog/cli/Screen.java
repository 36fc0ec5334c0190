package org.multilog.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Shares a terminal between real output and one transient line, which any output erases first. */
final class Screen {
  private static final String ERASE_LINE = "\r\033[K";

  private final OutputStream terminal;
  private boolean atLineStart = true;
  private boolean showing;
  private boolean closed;

  Screen(OutputStream terminal) {
    this.terminal = terminal;
  }

  /** The stream through which to write what must stay on the screen. */
  OutputStream lasting(OutputStream target) {
    return new FilterOutputStream(target) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        synchronized (Screen.this) {
          show("");
          out.write(bytes, offset, length);
          atLineStart = length == 0 ? atLineStart : bytes[offset + length - 1] == '\n';
        }
      }
    };
  }

  synchronized boolean isAtLineStart() {
    return atLineStart;
  }

  /** Erases the transient line for good. */
  synchronized void close() {
    closed = true;
    try {
      show("");
    } catch (IOException e) {
      showing = false; // The terminal has gone, and the line with it.
    }
  }

  /** Replaces the transient line, unless output has left a line unfinished. */
  synchronized void show(String text) throws IOException {
    if (showing || (atLineStart && !closed && !text.isEmpty())) {
      terminal.write((ERASE_LINE + text).getBytes(StandardCharsets.UTF_8));
      showing = !text.isEmpty();
    }
  }
}
