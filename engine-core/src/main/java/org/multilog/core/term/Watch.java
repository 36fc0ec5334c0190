package org.multilog.core.term;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Holds operations on terms to the bounds of the query that their thread works for. A machine looks
 * at its limits between inferences; this lets one long inference look too, wherever it is.
 */
public final class Watch {
  /** So few steps take microseconds, even in each of the inferences between a machine's looks. */
  public static final int STEPS = 1 << 10;

  /** Less memory than this is left for the machine to find. */
  private static final long SMALL_BYTES = 1 << 14;

  /** Generous, since what a query leaves behind is still there for the next one. */
  private static final long ENTRY_BYTES = 1024;

  private static final long WAIT_MILLIS = 5;
  private static final ThreadLocal<@Nullable Bounds> CURRENT = new ThreadLocal<>();

  private Watch() {}

  public static @Nullable Bounds current() {
    return CURRENT.get();
  }

  /** Puts this thread under some bounds, or none, and gives those to go back to. */
  public static @Nullable Bounds enter(@Nullable Bounds bounds) {
    Bounds before = CURRENT.get();
    CURRENT.set(bounds);
    return before;
  }

  /** Throws if the query must stop. */
  public static void poll() {
    Bounds bounds = CURRENT.get();
    if (bounds != null) {
      bounds.poll();
    }
  }

  /** Polls now and then, given the count of a loop. */
  public static void step(long count) {
    if ((count & (STEPS - 1)) == STEPS - 1) {
      poll();
    }
  }

  /**
   * Polls before work on a large thing, and refuses one that alone is more than the query may hold.
   */
  public static void require(long bytes) {
    Bounds bounds = bytes < SMALL_BYTES ? null : CURRENT.get();
    if (bounds != null) {
      bounds.poll();
      if (bytes > bounds.memory()) {
        throw PrologError.resource("memory");
      }
    }
  }

  /**
   * Counts new entries in one of the engine's tables, such as its operators, against the memory of
   * the query that has made them. For entries that it has removed, the number is negative.
   */
  public static void keep(int entries, Atom key) {
    Bounds bounds = CURRENT.get();
    if (bounds != null) {
      bounds.keep(entries * (ENTRY_BYTES + 2L * key.name().length()));
    }
  }

  /**
   * Does pure work that the JDK cannot interrupt on a thread of its own, so that the query can stop
   * without it. Abandoned work runs to its end, so it must have one within seconds.
   */
  public static <T> T aside(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "multilog-arithmetic");
    thread.setDaemon(true);
    thread.start();
    return result(task);
  }

  /** As {@link #await}, for a task that throws nothing checked. What it throws is thrown here. */
  public static <T> T result(Future<T> task) {
    try {
      return await(task);
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(failure.getCause());
    }
  }

  /** The result of a task, for which this waits only as long as the query may go on. */
  public static <T> T await(Future<T> task) throws ExecutionException {
    while (true) {
      try {
        return task.get(WAIT_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        poll();
      } catch (InterruptedException interruption) {
        // The bounds see the flag, and stop the query.
        Thread.currentThread().interrupt();
        poll();
      }
    }
  }
}
