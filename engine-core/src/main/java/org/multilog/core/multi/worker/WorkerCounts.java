package org.multilog.core.multi.worker;

import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;

/** What one worker has done. It reaches the shared counters in batches, so threads seldom meet. */
public final class WorkerCounts {
  public long environments;
  long operations;
  long operationLanes;
  long laneCalls;
  long filtered;

  long levels;
  int widest;

  /** The share of the region that it has finished. */
  double share;

  private long reportedEnvironments;

  /** Counts operations on a subset. */
  void operate(int count, int lanes) {
    operations += count;
    operationLanes += (long) count * lanes;
    widest = Math.max(widest, lanes);
  }

  public void report(Counters counters) {
    counters.add(Count.ENVIRONMENTS, environments - reportedEnvironments);
    counters.add(Count.OPERATIONS, operations);
    counters.add(Count.OPERATION_LANES, operationLanes);
    counters.add(Count.LANE_CALLS, laneCalls);
    counters.add(Count.FILTERED_LANES, filtered);
    counters.raise(Count.WIDEST_SUBSET, widest);
    reportedEnvironments = environments;
    operations = 0;
    operationLanes = 0;
    laneCalls = 0;
    filtered = 0;
    counters.addShare(share);
    share = 0;
  }
}
