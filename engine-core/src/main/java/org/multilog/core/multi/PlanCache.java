package org.multilog.core.multi;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.multilog.core.multi.worker.RegionStart;
import org.multilog.core.region.Program;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;
import org.multilog.core.tuning.MultiTuning;

/**
 * The plans of an engine's latest searches, for a query that asks the same again.
 *
 * <p>Plans are made for the constants of their goal, and another goal would make them more general
 * and slower. So they serve only a variant of it, and only one query at a time.
 */
public final class PlanCache {

  /** The latest first. They count against no query's memory, so the JVM may drop them. */
  private final Deque<SoftReference<RegionStart>> kept = new ArrayDeque<>();

  /** Gives up the plans for a region, if it has any and their predicates are unchanged. */
  @Nullable RegionStart take(Extent extent, Term goal, Program program) {
    RegionStart start = remove(extent, goal);
    if (start != null) {
      start.planner.readSet().moveTo(program);
    }
    return start != null && start.planner.isCurrent() ? start : null;
  }

  private synchronized @Nullable RegionStart remove(Extent extent, Term goal) {
    for (Iterator<SoftReference<RegionStart>> each = kept.iterator(); each.hasNext(); ) {
      RegionStart start = each.next().get();
      if (start != null
          && start.counted == extent.isCounted()
          && Terms.isVariant(start.goal, goal)
          && start.origins.equals(extent.origins())) {
        each.remove();
        return start;
      }
    }
    return null;
  }

  synchronized void keep(RegionStart start) {
    kept.addFirst(new SoftReference<>(start));
    if (kept.size() > MultiTuning.CACHED_SEARCHES) {
      kept.removeLast();
    }
  }
}
