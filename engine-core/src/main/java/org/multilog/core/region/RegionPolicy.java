package org.multilog.core.region;

/**
 * When the engine starts regions by itself, and how much time it risks on them.
 *
 * @param busyInferences the work under a choice point that makes it worth offering
 * @param waitNanos how long a query runs before anything is offered for that reason
 * @param trustNanos the time that lanes may lose before they have shown any gain
 * @param checksState false only in the test that the fuzzer finds a region that reads stale state
 */
public record RegionPolicy(
    long busyInferences, long waitNanos, long trustNanos, boolean checksState) {
  /** The trust is about what the JVM needs to load the planner and make a first plan. */
  public static final RegionPolicy DEFAULT =
      new RegionPolicy(20_000, 25_000_000, 120_000_000, true);

  /** The least work that is worth moving to another thread: several times what waking it takes. */
  public long grain() {
    return Math.max(1, busyInferences / 5);
  }

  /** The work under a choice point that makes it worth starting threads for. */
  public long sharedInferences() {
    return 4 * busyInferences;
  }
}
