package org.multilog.cli.format;

/** The chosen format cannot show an answer faithfully. The message says why. */
public final class UnprintableAnswer extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnprintableAnswer(String message) {
    super(message);
  }
}
