package org.multilog.core.lane;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.multilog.core.profile.Profile;
import org.multilog.core.tuning.Pass;

/** What the multi machine did for one query. Any thread may add to it or read it. */
public final class Counters {
  /** A thing that is counted. */
  public enum Count {
    /** Regions that were opened. */
    REGIONS,
    /** Regions that sequential machines shared. */
    THREAD_REGIONS,
    /** Lanes that were created. */
    ENVIRONMENTS,
    /** Answers of the query that a region has counted, and not yet handed over. */
    COUNTED,
    /** Operations on a whole subset. */
    OPERATIONS,
    /** The lanes of those operations. */
    OPERATION_LANES,
    /** Those of them that were left out, since they had no use for the operation. */
    SPARED_LANES,
    /** Those of them that ran in a fused loop. */
    FUSED_OPERATIONS,
    /** Lanes that a scan of their range found to have no exit, and that got no columns. */
    SCANNED_LANES,
    /** The lanes of the largest subset: a maximum, not a sum. */
    WIDEST_SUBSET,
    /** States that were planned. */
    PLANS,
    /** Calls whose cases were all worked out while planning, for lanes to look up. */
    CASE_TABLES,
    /** Goals that were run on engine terms while planning, once for all lanes. */
    ENGINE_STEPS,
    /** The cost of the operations that drafts of plans asked for, used or not. */
    DRAFTED_COST,
    /** Calls of a builtin for one lane. */
    LANE_CALLS,
    /** Answers that a reduction did not need, and that were dropped while still in a column. */
    FILTERED_LANES,

    /** Parts of a search that one thread handed to another. */
    STEALS,
    /** The most threads that worked on one region at once: a maximum, not a sum. */
    THREADS,
    /** The calls and retries of the sequential machines that shared a region. */
    SHARED_INFERENCES,
    /** Regions that the sequential machine had to run again. */
    FALLBACKS,
    /** Those of them whose answers were dropped because what the region read had changed. */
    INVALIDATIONS,
    /** Workers whose lanes a sequential machine finished. */
    HANDOVERS,
    /** Regions whose lanes overtook the sequential machine that was running beside them. */
    OVERTAKINGS,
    /** Faults of a device after which the CPU carried on. */
    DEVICE_FAULTS,
    /** The environments that were made on a device, and never came to the host. */
    DEVICE_ENVIRONMENTS,
    /** Launches of a kernel that was built for one program. */
    FUSED_LAUNCHES,
    KERNEL_LAUNCHES,
    LAUNCH_LANES,
    KERNELS_BUILT,
    BYTES_TO_DEVICE,
    BYTES_FROM_DEVICE
  }

  /** The units of a whole search. */
  private static final double WHOLE = 0x1p60;

  private final AtomicLong[] counts = new AtomicLong[Count.values().length];
  private final AtomicLong done = new AtomicLong(Long.MIN_VALUE);
  private final Set<Pass> passes = ConcurrentHashMap.newKeySet();
  private volatile long estimatesFrom;
  private volatile String backend = "sequential";
  private volatile @Nullable Profile profile;

  /** Starts every count at zero. */
  public Counters() {
    for (int i = 0; i < counts.length; i++) {
      counts[i] = new AtomicLong();
    }
  }

  public void add(Count count, long amount) {
    cell(count).addAndGet(amount);
  }

  public void set(Count count, long value) {
    cell(count).set(value);
  }

  /** Adds its counts, which must all be sums, to those of another, and starts again from zero. */
  public void moveTo(Counters other) {
    for (int i = 0; i < counts.length; i++) {
      other.counts[i].addAndGet(counts[i].getAndSet(0));
    }
  }

  /** Raises a maximum. */
  public synchronized void raise(Count count, long value) {
    cell(count).set(Math.max(value, get(count)));
  }

  public long get(Count count) {
    return cell(count).get();
  }

  @SuppressWarnings("EnumOrdinal") // An EnumMap would load reflection at start-up.
  private AtomicLong cell(Count count) {
    return counts[count.ordinal()];
  }

  /** The passes that have been applied, which may be added to. */
  public Set<Pass> passes() {
    return passes;
  }

  /** The back end that did the work, or {@code sequential} if no region ran. */
  public String backend() {
    return backend;
  }

  public void ranOn(String name) {
    backend = name;
  }

  /** Asks for a profile. The query must not have begun. */
  public void startProfile() {
    profile = new Profile();
  }

  /** The profile, or null if none was asked for. */
  public @Nullable Profile profile() {
    return profile;
  }

  /**
   * Starts to estimate for a region. It stands for the query once it has made most of its lanes.
   */
  public void startEstimate() {
    estimatesFrom = 4 * get(Count.ENVIRONMENTS);
    done.set(0);
  }

  public void endEstimate() {
    done.set(Long.MIN_VALUE);
  }

  /** Notes that a share of the search is done. */
  public void addShare(double share) {
    done.addAndGet((long) (share * WHOLE));
  }

  /** An estimate from 0 to 1 of how much of the search is done, and NaN if there is none. */
  public double shareDone() {
    long units = done.get();
    return units < 0 || get(Count.ENVIRONMENTS) < estimatesFrom
        ? Double.NaN
        : Math.min(1, units / WHOLE);
  }

  /** Lanes per lane operation. */
  public double meanWidth() {
    return ratio(Count.OPERATION_LANES, Count.OPERATIONS);
  }

  /** Lanes per kernel launch. */
  public double meanLaunchLanes() {
    return ratio(Count.LAUNCH_LANES, Count.KERNEL_LAUNCHES);
  }

  private double ratio(Count above, Count below) {
    return get(below) == 0 ? 0 : (double) get(above) / get(below);
  }
}
