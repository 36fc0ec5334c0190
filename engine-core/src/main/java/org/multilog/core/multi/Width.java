package org.multilog.core.multi;

import org.multilog.core.region.LaneSettings;
import org.multilog.core.tuning.Pass;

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

  /** Levels that hold more than this between them lose in the cache what they gain in width. */
  private static final long MOST_STRETCHED_BYTES = 1 << 25;

  private static final int LEVELS_PER_REVIEW = 64;

  private final Job job;
  private final Pool pool;
  private int most;
  private long operations;
  private long operationLanes;
  private int levels;

  /** Whether levels have been seen to thin out, as they do where lanes seldom branch. */
  private boolean dwindles;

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
    if (++levels % LEVELS_PER_REVIEW == 0 && isChosen()) {
      review();
    }
    return (int) Math.min(most, pool.isTight() ? TIGHT : FIRST + lanes / 4);
  }

  /** Whether the user has left the width to the engine. */
  boolean isChosen() {
    return job.settings().width() == LaneSettings.CHOSEN;
  }

  /** Whether a level that has fallen short of a width should take in the lanes that follow it. */
  boolean fills(Level level, int width) {
    return dwindles && !pool.isTight() && level.size < width / 4 && level.links == null;
  }

  /** Notes operations on a subset. */
  void operate(int count, int lanes) {
    operations += count;
    operationLanes += (long) count * lanes;
  }

  /** A level that falls into many subsets, or thins out, must be wider for them to be wide. */
  private void review() {
    boolean narrow = operationLanes < operations * job.width() / 4;
    dwindles |= operationLanes < operations * job.width() / 8;
    if (narrow
        && !pool.isTight()
        && most < MOST_STRETCHED
        && pool.bytesInUse() < MOST_STRETCHED_BYTES / 4 && job.planner().passes().apply(Pass.LEVEL_WIDENING)) {
      most *= 2;
    } else if (most > job.width()
        && (operationLanes > operations * job.width()
            || pool.bytesInUse() > MOST_STRETCHED_BYTES)) {
      most /= 2;
    }
    operations = 0;
    operationLanes = 0;
  }
}
