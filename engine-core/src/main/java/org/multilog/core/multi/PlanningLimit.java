package org.multilog.core.multi;

import org.multilog.core.lane.Counters.Count;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.profile.Cause;

/** Gives up a region whose states never come to an end, whoever asked for it. */
final class PlanningLimit {
  /** The planning that a region gets before its lanes must pay for more. */
  private static final long EFFORT_ON_TRUST = 3_000_000;

  /** The lanes that pay for one more unit of planning. */
  private static final int LANES_PER_EFFORT = 32;

  private final Job job;
  private final long effortBefore;

  PlanningLimit(Job job) {
    this.job = job;
    effortBefore = job.planner().effort();
  }

  /** Throws {@link TooComplex} if the region should fall back, given one worker's lanes. */
  void check(long ownLanes) {
    long excess = job.planner().effort() - effortBefore - EFFORT_ON_TRUST;
    // The lanes of the other threads count too, since this one may merely have had bad luck.
    if (excess > 0
        && excess > Math.max(ownLanes, job.counters().get(Count.ENVIRONMENTS)) / LANES_PER_EFFORT) {
      throw new TooComplex(Cause.MANY_STATES, null);
    }
  }
}
