package org.multilog.core.multi.remote;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.multi.worker.RegionStart;
import org.multilog.core.region.Cluster;
import org.multilog.core.region.Part;
import org.multilog.core.region.schedule.AnswerSegment;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/**
 * Gives a region to a cluster once it proves to be large. The cluster starts it again, since the
 * lanes here may be deep in scopes that cannot travel, so the answers already given are skipped.
 */
public final class ClusterHandoff implements AutoCloseable {
  private final Cluster cluster;
  private final RegionStart region;
  private final long start = System.nanoTime();
  private Cluster.@Nullable Remote remote;
  private long toSkip;

  public ClusterHandoff(Cluster cluster, RegionStart region) {
    this.cluster = cluster;
    this.region = region;
  }

  /** Whether the region should go on here for now. */
  public boolean isTooEarly(long lanes) {
    return remote == null && !cluster.wants(lanes, System.nanoTime() - start);
  }

  /** Takes what the cluster has found, or gives false if the region must stay here. */
  public boolean advance(AnswerSegment found, long given) {
    try {
      if (remote == null) {
        region.planner.readSet().readAll();
        remote = cluster.takeOver(whole(), region.counted);
        toSkip = given;
      }
      if (remote == null) {
        return false;
      }
      found.finished = !remote.take(found.answers);
      found.count = remote.count();
      int skipped = (int) Math.min(toSkip, found.answers.size());
      found.answers.subList(0, skipped).clear();
      toSkip -= skipped;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      found.failure = failure;
    }
    return true;
  }

  private Part whole() {
    List<Part.Goal> goals = new ArrayList<>();
    Term rest = region.goal;
    int last = region.origins.size() - 1;
    for (int i = 0; i < last; i++) {
      goals.add(new Part.Goal(((Struct) rest).arg(0), region.origins.get(i)));
      rest = ((Struct) rest).arg(1);
    }
    goals.add(new Part.Goal(rest, region.origins.get(last)));
    return Slicer.whole(goals, region.counted ? List.of() : Terms.variables(region.goal));
  }

  @Override
  public void close() {
    if (remote != null) {
      remote.close();
    }
  }
}
