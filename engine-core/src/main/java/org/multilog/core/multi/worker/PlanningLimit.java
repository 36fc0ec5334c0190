package org.multilog.core.multi.worker;

import org.multilog.core.lane.Counters.Count;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.profile.Cause;
import org.multilog.core.tuning.MultiTuning;

/** Gives up a region whose states never come to an end, whoever asked for it. */
public final class PlanningLimit {

  private final Job job;
  private final long effortBefore;

  public PlanningLimit(Job job) {
    this.job = job;
    effortBefore = job.planner().effort();
  }

  /** Throws {@link TooComplex} if the region should fall back, given one worker's lanes. */
  public void check(long ownLanes) {
    long excess = job.planner().effort() - effortBefore - MultiTuning.EFFORT_ON_TRUST;
    // The lanes of the other threads count too, since this one may merely have had bad luck.
    if (excess > 0
        && excess
            > Math.max(ownLanes, job.counters().get(Count.ENVIRONMENTS))
                / MultiTuning.LANES_PER_EFFORT) {
      throw new TooComplex(Cause.MANY_STATES, null);
    }
  }
}
