package org.multilog;

/** Why loading or a query stopped early. The engine remains usable after any of them. */
public abstract class MultiLogException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  MultiLogException(String message) {
    super(message);
  }
}
