package org.multilog.core.plan.state;

/** Says that goals are too large, or too strange, to be a state. */
public final class TooComplex extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public TooComplex() {
    super(null, null, false, false);
  }
}
