package org.multilog.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Standard output, buffered so that millions of lines are cheap, and flushed by a thread so that
 * none of them waits for the next.
 *
 * <p>It never throws, since a program could catch that and print on. When a write fails it discards
 * the rest and interrupts the thread that made it, which stops the search.
 */
final class PromptOutput extends Writer implements Runnable {
  private static final long LONGEST_WAIT = TimeUnit.MILLISECONDS.toNanos(20);

  private final Writer target;
  private final Thread owner = Thread.currentThread();
  private boolean flusherStarted;
  private volatile boolean closed;
  private volatile @Nullable IOException failure;

  PromptOutput(OutputStream target) {
    this.target = new BufferedWriter(new OutputStreamWriter(target, StandardCharsets.UTF_8));
  }

  /** Why output was lost, if any was. */
  @Nullable IOException failure() {
    return failure;
  }

  @Override
  public void write(char[] text, int offset, int length) {
    synchronized (lock) {
      if (failure != null) {
        return;
      }
      try {
        target.write(text, offset, length);
      } catch (IOException e) {
        fail(e);
      }
      if (!flusherStarted) {
        flusherStarted = true;
        Thread flusher = new Thread(this, "multilog-output");
        flusher.setDaemon(true);
        flusher.start();
      }
    }
  }

  @Override
  public void flush() {
    synchronized (lock) {
      if (failure != null) {
        return;
      }
      try {
        target.flush();
      } catch (IOException e) {
        fail(e);
      }
    }
  }

  @Override
  public void run() {
    while (!closed) {
      LockSupport.parkNanos(LONGEST_WAIT);
      flush();
    }
  }

  @Override
  public void close() {
    flush();
    closed = true;
  }

  private void fail(IOException cause) {
    failure = cause;
    owner.interrupt();
  }
}
