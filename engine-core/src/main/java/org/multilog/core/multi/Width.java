package org.multilog.core.multi;

import org.multilog.core.region.LaneSettings;

/** Chooses how many lanes the next level of one thread may have. */
final class Width {
  /**
   * The width of the first levels. It grows with the work done, so that a near answer comes early.
   */
  private static final int FIRST = 256;

  /** The width when memory is short. */
  private static final int TIGHT = 32;

  /** How far levels are stretched beyond the width that suits the back end. */
  private static final int MOST_STRETCHED = 1 << 16;

  private static final int LEVELS_PER_REVIEW = 64;

  private final Job job;
  private final Pool pool;
  private int most;
  private long operations;
  private long operationLanes;
  private int levels;

  Width(Job job, Pool pool) {
    this.job = job;
    this.pool = pool;
    most = job.width();
  }

  /** The width for a search that has made so many lanes. */
  int after(long lanes) {
    if (job.isEager()) {
      return most;
    }
    if (++levels % LEVELS_PER_REVIEW == 0 && job.settings().width() == LaneSettings.CHOSEN) {
      review();
    }
    return (int) Math.min(most, pool.isTight() ? TIGHT : FIRST + lanes / 4);
  }

  /** Notes operations on a subset. */
  void operate(int count, int lanes) {
    operations += count;
    operationLanes += (long) count * lanes;
  }

  /** A level that falls into many subsets, or thins out, must be wider for them to be wide. */
  private void review() {
    if (operationLanes < operations * job.width() / 4 && most < MOST_STRETCHED) {
      most *= 2;
    } else if (operationLanes > operations * job.width() && most > job.width()) {
      most /= 2;
    }
    operations = 0;
    operationLanes = 0;
  }
}
