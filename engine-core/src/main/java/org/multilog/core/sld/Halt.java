package org.multilog.core.sld;

/** The program called {@code halt/1}. Prolog cannot catch this, and the JVM goes on. */
public final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  public Halt(int status) {
    super(null, null, false, false);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
