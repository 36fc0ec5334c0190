package org.multilog;

/** The back end or the device that was asked for is missing, or has failed. */
public final class BackendException extends MultiLogException {
  private static final long serialVersionUID = 1L;

  BackendException(String message) {
    super(message);
  }
}
