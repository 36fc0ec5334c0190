package org.multilog.core.multi;

import org.multilog.core.lane.Counters.Count;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.profile.Cause;

/** Watches whether a region is worth running in lanes, and gives it up when it is not. */
final class Payoff {
  /** The planning that a region gets on trust, if a user chose it. */
  static final long FULL_TRUST = 3_000_000;

  /** The same if the engine chose it. */
  static final long SOME_TRUST = 1_200_000;

  /** The same if its first answer may do, or it is of a kind whose states seldom come to an end. */
  static final long LITTLE_TRUST = 400_000;

  /** The lanes that pay for one more unit of planning. */
  private static final int LANES_PER_EFFORT = 32;

  /** Below this mean number of lanes in a level the sequential machine is faster. */
  private static final int LEAST_MEAN_WIDTH = 8;

  private static final int LEVELS_ON_TRUST = 2000;

  private final Job job;
  private final long effortBefore;

  Payoff(Job job) {
    this.job = job;
    effortBefore = job.planner().effort();
  }

  /** Throws {@link TooComplex} if the region should fall back. */
  void check(Tally tally) {
    long effort = job.planner().effort() - effortBefore;
    long trust = job.trust();
    if (effort <= trust && (!job.optional() || tally.levels <= LEVELS_ON_TRUST)) {
      return;
    }
    // The lanes of the other threads count too, since this one may merely have drawn the short
    // straw.
    long lanes = Math.max(tally.environments, job.counters().get(Count.ENVIRONMENTS));
    if (effort > trust + lanes / LANES_PER_EFFORT) {
      throw new TooComplex(Cause.MANY_STATES, null);
    }
    if (job.optional() && lanes < tally.levels * LEAST_MEAN_WIDTH) {
      throw new TooComplex(Cause.NARROW, null);
    }
  }
}
