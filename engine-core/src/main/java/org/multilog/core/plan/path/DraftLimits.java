package org.multilog.core.plan.path;

import org.multilog.core.plan.state.Speculation;
import org.multilog.core.tuning.PlannerTuning;

/**
 * How far one draft goes.
 *
 * @param fanout the most paths that generators may multiply to
 * @param testFanout the same before a cut, where the paths do not become exits
 * @param loopBudget the cost of a loop over columns after which its survivors are compacted
 * @param steps the goals after which paths end at the next call
 */
public record DraftLimits(
    int fanout, int testFanout, int loopBudget, Speculation speculation, int steps) {

  /** For a call whose lanes cannot leave the plan, and so must get as far as they can within it. */
  public static final DraftLimits UTMOST =
      new DraftLimits(
          Integer.SIZE,
          PlannerTuning.SMALL_TEST,
          Integer.MAX_VALUE,
          Speculation.IN_TABLE,
          PlannerTuning.PLAN_STEPS / 4);

  public boolean speculates() {
    return speculation != Speculation.NONE;
  }

  public boolean loopsToTheEnd() {
    return loopBudget == Integer.MAX_VALUE;
  }
}
