package org.multilog;

/**
 * The search was cancelled, its engine closed or its thread interrupted. Prolog cannot catch it.
 */
public final class CancelledException extends MultiLogException {
  private static final long serialVersionUID = 1L;

  CancelledException(String message) {
    super(message);
  }
}
