package org.multilog.core.region;

import java.util.List;

/** The threads that help with a query. None keeps the JVM alive. */
public final class Daemons {
  /**
   * Lanes plan on such threads, whatever stack the host gives its own. Only what is used is taken.
   */
  private static final long STACK_BYTES = 64L << 20;

  private Daemons() {}

  /** A thread that has not been started. */
  public static Thread of(String name, Runnable body) {
    Thread thread = new Thread(null, body, "multilog-" + name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Waits until all have ended. An interrupt is kept for the limits of the query to see. */
  public static void join(List<Thread> threads) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException forLater) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
