package org.multilog.core.multi.worker;

import org.multilog.core.multi.tree.ArrayPool;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.tuning.MultiTuning;
import org.multilog.core.tuning.Pass;

/** Chooses how many lanes the next level of one thread may have. */
final class WidthPolicy {
  private final Job job;
  private final ArrayPool pool;
  private int most;
  private long operations;
  private long operationLanes;
  private int levels;

  WidthPolicy(Job job, ArrayPool pool) {
    this.job = job;
    this.pool = pool;
    most = job.width();
  }

  /** The width for a search that has made so many lanes. */
  int after(long lanes) {
    if (++levels % MultiTuning.LEVELS_PER_REVIEW == 0 && isChosen()) {
      review();
    }
    return (int)
        Math.min(
            most, pool.isTight() ? MultiTuning.TIGHT_WIDTH : MultiTuning.FIRST_WIDTH + lanes / 4);
  }

  /** Whether the user has left the width to the engine. */
  boolean isChosen() {
    return job.settings().width() == LaneSettings.CHOSEN;
  }

  /** Notes operations on a subset. */
  void operate(int count, int lanes) {
    operations += count;
    operationLanes += (long) count * lanes;
  }

  /** A level that falls into many subsets, or thins out, must be wider for them to be wide. */
  private void review() {
    if (operationLanes < operations * job.width() / 4
        && !pool.isTight()
        && most < MultiTuning.MOST_WIDENED
        && pool.bytesInUse() < MultiTuning.MOST_WIDENED_BYTES / 4
        && job.planner().passes().apply(Pass.LEVEL_WIDENING)) {
      most *= 2;
    } else if (most > job.width()
        && (operationLanes > operations * job.width()
            || pool.bytesInUse() > MultiTuning.MOST_WIDENED_BYTES)) {
      most /= 2;
    }
    operations = 0;
    operationLanes = 0;
  }
}
