package org.multilog.cli;

import java.time.Duration;

/**
 * Ends the process when a timeout has passed and the engine has not noticed, as it cannot while it
 * waits for input or is inside one huge multiplication.
 */
final class Watchdog extends Thread {
  /** The time in which the engine may stop in good order, running cleanups and closing files. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private final Duration timeout;
  private final Invocation invocation;

  Watchdog(Duration timeout, Invocation invocation) {
    super("multilog-watchdog");
    this.timeout = timeout;
    this.invocation = invocation;
    setDaemon(true);
  }

  @Override
  public void run() {
    try {
      sleep(timeout.plus(GRACE).toMillis());
      invocation.abandon();
    } catch (InterruptedException e) {
      interrupt();
    }
  }
}
