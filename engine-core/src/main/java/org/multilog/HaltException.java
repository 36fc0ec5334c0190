package org.multilog;

/** The program called {@code halt/0} or {@code halt/1}. That ends the query, and never the JVM. */
public final class HaltException extends MultiLogException {
  private static final long serialVersionUID = 1L;

  private final int status;

  HaltException(int status) {
    super("the program halted with status " + status);
    this.status = status;
  }

  /** The exit status that the program asked for. */
  public int status() {
    return status;
  }
}
