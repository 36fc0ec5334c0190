package org.multilog.core.multi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Cluster;
import org.multilog.core.region.Part;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * Gives a region to a cluster once it proves to be large. The cluster starts it again, since the
 * lanes here may be deep in scopes that cannot travel, so the answers already given are skipped.
 */
final class Outsourcing implements AutoCloseable {
  private final Cluster cluster;
  private final Extent extent;
  private final List<Var> variables;
  private final boolean counted;
  private final long start = System.nanoTime();
  private Cluster.@Nullable Remote remote;
  private long toSkip;

  Outsourcing(Cluster cluster, Extent extent, List<Var> variables, boolean counted) {
    this.cluster = cluster;
    this.extent = extent;
    this.variables = variables;
    this.counted = counted;
  }

  /** Whether the region should go on here for now. */
  boolean isTooEarly(long lanes) {
    return remote == null && !cluster.wants(lanes, System.nanoTime() - start);
  }

  /** Takes what the cluster has found, or gives false if the region must stay here. */
  boolean advance(Stretch found, long given) {
    try {
      if (remote == null) {
        remote = cluster.takeOver(whole(), counted, extent.readsDatabase());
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
    Term rest = extent.goal();
    int last = extent.origins().size() - 1;
    for (int i = 0; i < last; i++) {
      goals.add(new Part.Goal(((Struct) rest).arg(0), extent.origins().get(i)));
      rest = ((Struct) rest).arg(1);
    }
    goals.add(new Part.Goal(rest, extent.origins().get(last)));
    return Slicer.whole(goals, variables);
  }

  @Override
  public void close() {
    if (remote != null) {
      remote.close();
    }
  }
}
