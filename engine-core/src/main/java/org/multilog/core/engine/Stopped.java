package org.multilog.core.engine;

/** A query was stopped from outside. Prolog cannot catch this. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What stopped it. */
  public enum Reason {
    TIMEOUT,
    CANCELLED,
    INTERRUPTED
  }

  private final Reason reason;

  Stopped(Reason reason) {
    super(reason.name(), null, false, false);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
