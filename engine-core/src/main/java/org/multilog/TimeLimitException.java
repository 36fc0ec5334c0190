package org.multilog;

/** The timeout passed, and there may have been more answers. Prolog cannot catch it. */
public final class TimeLimitException extends MultiLogException {
  private static final long serialVersionUID = 1L;

  TimeLimitException() {
    super("the time limit was reached");
  }
}
