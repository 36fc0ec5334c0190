package org.multilog.core.multi;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Term;
import org.multilog.core.term.Terms;

/**
 * The plans of an engine's latest searches, for a query that asks the same again.
 *
 * <p>Plans are made for the constants of their goal, and another goal would make them more general
 * and slower. So they serve only a variant of it, and only one query at a time.
 */
public final class PlanCache {
  private static final int MOST_KEPT = 8;

  /** The latest first. They count against no query's memory, so the JVM may drop them. */
  private final Deque<SoftReference<Planners.Start>> kept = new ArrayDeque<>();

  /** Gives up the plans for a region, if it has any and their predicates are unchanged. */
  Planners.@Nullable Start take(Extent extent, Term goal) {
    Planners.Start start = remove(extent, goal);
    return start != null && start.planner.isCurrent() ? start : null;
  }

  private synchronized Planners.@Nullable Start remove(Extent extent, Term goal) {
    for (Iterator<SoftReference<Planners.Start>> each = kept.iterator(); each.hasNext(); ) {
      Planners.Start start = each.next().get();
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

  synchronized void keep(Planners.Start start) {
    kept.addFirst(new SoftReference<>(start));
    if (kept.size() > MOST_KEPT) {
      kept.removeLast();
    }
  }
}
