package org.multilog.spark.internal;

/**
 * How finely a query is cut.
 *
 * @param lanes those after which a region is large
 * @param shortSlice the nanoseconds of a task while cores wait for work
 * @param batchBytes how much of answers a task gathers before it stops
 */
record Pace(long lanes, long shortSlice, int batchBytes) {
  static final Pace USUAL = new Pace(1 << 15, 200_000_000, 1 << 21);

  /** Slices grow with the search, so that both their overhead and the idle end stay small. */
  private static final int SLICES_SO_FAR = 20;

  private static final int LEAST_GROWTH = 4;
  private static final int MOST_GROWTH = 64;

  /** The nanoseconds of a task when there is work for all, after a region has run so long. */
  long longSlice(long elapsed) {
    return Math.max(
        LEAST_GROWTH * shortSlice, Math.min(MOST_GROWTH * shortSlice, elapsed / SLICES_SO_FAR));
  }
}
