package org.multilog.core.lane;

/** A back end is missing or has failed. The message is for the user, and names the cause. */
public final class BackendFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BackendFailure(String message) {
    super(message);
  }

  public BackendFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
