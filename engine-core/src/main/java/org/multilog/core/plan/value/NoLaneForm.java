package org.multilog.core.plan.value;

/** Says that a lane program cannot do a goal, which must then be run lane by lane. */
public final class NoLaneForm extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NoLaneForm() {
    super(null, null, false, false);
  }
}
