package org.multilog.core.jvm;

/** A method has outgrown what the JIT compiler would take on. */
public final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public TooLarge() {
    super(null, null, false, false);
  }
}
