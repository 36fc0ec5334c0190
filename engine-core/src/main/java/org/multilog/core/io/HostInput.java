package org.multilog.core.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Watch;

/**
 * The host's input. A read that may block is left to another thread, so that the query can stop
 * meanwhile; what that read brings is kept for the next.
 */
final class HostInput extends InputStream {
  private static final long IDLE_SECONDS = 60;

  private final InputStream input;
  private volatile @Nullable ThreadPoolExecutor reader;
  private @Nullable Future<ByteArrayInputStream> pending;
  private ByteArrayInputStream brought = new ByteArrayInputStream(new byte[0]);

  HostInput(InputStream input) {
    this.input = input;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (brought.available() == 0) {
      if (pending == null && input.available() > 0) {
        return input.read(target, offset, length);
      }
      brought = await(length);
    }
    return brought.read(target, offset, length);
  }

  /** Ends the thread. The input itself belongs to the host. */
  @Override
  public void close() {
    ThreadPoolExecutor started = reader;
    if (started != null) {
      started.shutdown();
    }
  }

  private ByteArrayInputStream await(int length) throws IOException {
    if (pending == null) {
      pending = reader().submit(() -> take(length));
    }
    try {
      ByteArrayInputStream bytes = Watch.await(pending);
      pending = null;
      return bytes;
    } catch (ExecutionException failure) {
      pending = null;
      Watch.poll();
      throw failure.getCause() instanceof IOException own
          ? own
          : new IOException(failure.getCause());
    }
  }

  private ByteArrayInputStream take(int length) throws IOException {
    byte[] bytes = new byte[length];
    return new ByteArrayInputStream(bytes, 0, Math.max(0, input.read(bytes, 0, length)));
  }

  /** One thread for all reads, because a pipe of the JDK breaks when its reader dies. */
  private ThreadPoolExecutor reader() {
    ThreadPoolExecutor started = reader;
    if (started == null) {
      started =
          new ThreadPoolExecutor(
              0,
              1,
              IDLE_SECONDS,
              TimeUnit.SECONDS,
              new LinkedBlockingQueue<>(),
              work -> {
                Thread thread = new Thread(work, "multilog-input");
                thread.setDaemon(true);
                return thread;
              });
      reader = started;
    }
    return started;
  }
}
