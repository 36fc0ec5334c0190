package org.multilog.opencl.driver;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Keeps the end of the process from crashing a thread that is in a driver, whose static data the C
 * library destroys on the way out. A driver that is building or hangs does not hold that end up.
 */
public final class DriverGate {
  /** Whoever is in a driver holds a permit. */
  private static final Semaphore INSIDE = new Semaphore(Integer.MAX_VALUE, true);

  /** Enough for a launch, and too little for a build. */
  private static final long SHORT_WAIT_MILLIS = 20;

  private static final long LONG_WAIT_MILLIS = 5000;

  /** A search plans as it goes, and planning recurses over terms. */
  private static final long STACK_BYTES = 64L << 20;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(DriverGate::close, "multilog-opencl"));
    } catch (IllegalStateException alreadyEnding) {
      // Whichever hook runs the query ends after it.
    }
  }

  private DriverGate() {}

  public static <T> T inside(Supplier<T> work) {
    INSIDE.acquireUninterruptibly();
    try {
      return work.get();
    } finally {
      INSIDE.release();
    }
  }

  /** A thread that may be left in a driver. */
  public static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "multilog-opencl", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Runs its tasks one by one, on such a thread. */
  public static Executor background() {
    return Executors.newSingleThreadExecutor(DriverGate::newThread);
  }

  /** The gate opens again afterwards, since other hooks may still run queries. */
  private static void close() {
    try {
      if (drain(SHORT_WAIT_MILLIS) || (!skipDestructors() && drain(LONG_WAIT_MILLIS))) {
        INSIDE.release(Integer.MAX_VALUE);
      }
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean drain(long millis) throws InterruptedException {
    return INSIDE.tryAcquire(Integer.MAX_VALUE, millis, TimeUnit.MILLISECONDS);
  }

  /** Makes {@code _exit} the first handler that {@code exit} calls, with its own status. */
  private static boolean skipDestructors() {
    try {
      NativeLibrary libc = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);
      Object[] handler = {libc.getFunction("_exit"), null};
      return libc.getFunction("on_exit").invokeInt(handler) == 0;
    } catch (LinkageError withoutJnaOrGlibc) {
      return false;
    }
  }
}
