package org.multilog.core.region;

/**
 * How regions run.
 *
 * @param backend {@code auto}, or the name of a back end
 * @param device an index or part of a name among the back end's devices, and empty for the best
 * @param width the most lanes in a subset, or {@link #CHOSEN} or {@link #ALL}
 * @param threads the most threads that work on one region
 */
public record LaneSettings(String backend, String device, int width, int threads) {
  /** The width that suits the back end. */
  public static final int CHOSEN = 0;

  /** No bound on a subset: the eager interpreter. */
  public static final int ALL = Integer.MAX_VALUE;
}
