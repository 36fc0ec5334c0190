package org.multilog.core.plan.state;

import org.multilog.core.tuning.PlannerTuning;

/**
 * What a plan takes for granted about its lanes, beside their {@code Precision}. Those for which it
 * does not hold are deoptimised: they start the same goals again in a plan of the next level.
 */
public enum Speculation {
  /** A test ends its walk along a short heap list, text is an atom, and tables know every case. */
  BOLD(PlannerTuning.SHORT_WALK),
  /** The same with longer walks, for the plan of a call table, which no lane can leave. */
  IN_TABLE(PlannerTuning.TABLE_WALK),
  /** A test ends a longer walk, and no library raises an error. */
  CAUTIOUS(PlannerTuning.LONG_WALK),
  NONE(0);

  private final int turns;

  Speculation(int turns) {
    this.turns = turns;
  }

  /** The turns within which a test is expected to end a walk along the heap. */
  public int turns() {
    return turns;
  }

  Speculation next() {
    return this == BOLD ? CAUTIOUS : NONE;
  }
}
