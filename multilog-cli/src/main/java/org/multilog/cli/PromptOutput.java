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

  /** Watching the pipe loads a native library, which a run that is short or talkative is spared. */
  private static final long SILENCE_BEFORE_WATCHING = TimeUnit.SECONDS.toNanos(1);

  private final Writer target;
  private final Thread owner = Thread.currentThread();
  private boolean flusherStarted;
  private volatile boolean watchable;
  private volatile boolean written;
  private volatile boolean closed;
  private volatile @Nullable IOException failure;

  PromptOutput(OutputStream target) {
    this.target = new BufferedWriter(new OutputStreamWriter(target, StandardCharsets.UTF_8));
  }

  /** Says that the target is the standard output of the process, whose reader can be watched. */
  void allowWatching() {
    watchable = true;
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
      written = true;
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
    long silence = 0;
    while (!closed) {
      LockSupport.parkNanos(LONGEST_WAIT);
      silence = written ? 0 : silence + LONGEST_WAIT;
      written = false;
      flush();
      if (watchable && silence >= SILENCE_BEFORE_WATCHING) {
        watchable = false;
        new PipeWatch(this).start();
      }
    }
  }

  /** Acts as if a write had just found the pipe closed. */
  void hangUp() {
    synchronized (lock) {
      if (failure == null && !closed) {
        fail(new IOException("Broken pipe"));
      }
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
