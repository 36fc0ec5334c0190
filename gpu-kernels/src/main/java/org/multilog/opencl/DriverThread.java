package org.multilog.opencl;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Watch;

/**
 * A thread that works with something on a device for one query. Nothing can interrupt a driver that
 * is starting or building a kernel, so a query that must stop leaves its driver thread to wait for
 * that and to tidy up.
 */
final class DriverThread<T> {
  /** A count plans as it goes, and planning recurses over terms. */
  private static final long STACK_BYTES = 64L << 20;

  /** Whoever is in a driver holds a permit: a process that ended then could crash in there. */
  private static final Semaphore IN_DRIVER = new Semaphore(Integer.MAX_VALUE, true);

  static {
    try {
      Runtime.getRuntime()
          .addShutdownHook(new Thread(DriverThread::awaitDrivers, "multilog-opencl"));
    } catch (IllegalStateException alreadyEnding) {
      awaitDrivers();
    }
  }

  private final ExecutorService thread = Executors.newSingleThreadExecutor(DriverThread::newThread);
  private final Consumer<T> closer;
  private CompletableFuture<?> last = CompletableFuture.completedFuture(true);
  private volatile @Nullable T charge;

  /** Makes the thing that it attends to. */
  DriverThread(Supplier<T> opener, Consumer<T> closer) {
    this.closer = closer;
    try {
      Watch.result(submit(() -> charge = opener.get()));
    } catch (RuntimeException | Error failure) {
      close();
      throw failure;
    }
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "multilog-opencl", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  private static void awaitDrivers() {
    IN_DRIVER.acquireUninterruptibly(Integer.MAX_VALUE);
    IN_DRIVER.release(Integer.MAX_VALUE);
  }

  /** The thing itself, for what needs no driver. */
  T charge() {
    return Objects.requireNonNull(charge);
  }

  /** Has it do some work, and waits for as long as the query may go on. */
  <R> R ask(Function<T, R> work) {
    return Watch.result(submit(() -> work.apply(charge())));
  }

  private <R> CompletableFuture<R> submit(Supplier<R> work) {
    CompletableFuture<R> result =
        CompletableFuture.supplyAsync(
            () -> {
              IN_DRIVER.acquireUninterruptibly();
              try {
                return work.get();
              } finally {
                IN_DRIVER.release();
              }
            },
            thread);
    last = result;
    return result;
  }

  /**
   * Frees the thing and the thread: now, unless they are still busy for a query that has stopped.
   */
  void close() {
    if (thread.isShutdown()) {
      return;
    }
    boolean idle = last.isDone();
    CompletableFuture<Boolean> closed = submit(this::release);
    thread.shutdown();
    // Even when idle it may have to wait for a build of another's, and a stopped query does not.
    try {
      if (idle) {
        Watch.result(closed);
      }
    } catch (RuntimeException failure) {
      // Otherwise the query is stopping. Its bounds stay exceeded, so whoever looks next ends it.
      if (closed.isCompletedExceptionally()) {
        throw failure;
      }
    }
  }

  private boolean release() {
    T made = charge;
    if (made != null) {
      closer.accept(made);
    }
    return true;
  }
}
