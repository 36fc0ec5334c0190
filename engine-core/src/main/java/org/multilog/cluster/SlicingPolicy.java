package org.multilog.cluster;

/**
 * How finely a query is cut.
 *
 * @param lanes those after which a region is large
 * @param shortSlice the nanoseconds of a task while cores wait for work
 * @param batchBytes how much of answers a task gathers before it stops
 */
public record SlicingPolicy(long lanes, long shortSlice, int batchBytes) {
  public static final SlicingPolicy USUAL = new SlicingPolicy(1 << 15, 200_000_000, 1 << 21);

  /** Slices grow with the search, so that both their overhead and the idle end stay small. */
  private static final int SLICES_SO_FAR = 20;

  private static final int LEAST_GROWTH = 4;

  /** The driver serves one task at a time, so the longest slice grows with the cores. */
  private static final int MOST_GROWTH = 64;

  private static final int CORES_PER_GROWTH = 64;

  /** The nanoseconds of a task when there is work for all, after a region has run so long. */
  long longSlice(long elapsed, int cores) {
    long longest = MOST_GROWTH * shortSlice * (1 + cores / CORES_PER_GROWTH);
    return Math.max(LEAST_GROWTH * shortSlice, Math.min(longest, elapsed / SLICES_SO_FAR));
  }
}
