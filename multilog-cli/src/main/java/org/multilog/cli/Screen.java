package org.multilog.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Shares a terminal between real output and one transient line, which any output erases first. */
final class Screen {
  private static final String ERASE_LINE = "\r\033[K";

  // A line that wrapped in a narrow window could not be erased.
  private static final String WRAP_OFF = "\033[?7l";
  private static final String WRAP_ON = "\033[?7h";

  private final OutputStream terminal;
  private boolean atLineStart = true;
  private boolean showing;
  private boolean closed;
  private boolean erasedAtExit;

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
      eraseAtExit();
      showing = !text.isEmpty();
      String line = showing ? WRAP_OFF + text + WRAP_ON + "\r" : "";
      terminal.write((ERASE_LINE + line).getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Sees to it that Ctrl-C does not leave the line behind. */
  private void eraseAtExit() {
    if (!erasedAtExit) {
      erasedAtExit = true;
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
      } catch (IllegalStateException e) {
        closed = true; // The process is already ending.
      }
    }
  }
}
