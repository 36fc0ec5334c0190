package org.multilog.core.multi;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.Planner;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;
import org.multilog.core.term.Terms;
import org.multilog.core.term.Var;

/**
 * The plans of an engine's latest searches, for a query that asks the same again.
 *
 * <p>Plans are made for the constants of their goal, and another goal would make them more general
 * and slower. So they serve only a variant of it, and only one query at a time.
 */
public final class PlanCache {
  private static final int MOST_KEPT = 8;

  /** A planner, with the one region that it has served. */
  static final class Prepared {
    final Planner planner;
    private final Term goal;
    private final List<@Nullable Origin> origins;
    private final boolean counted;
    private final boolean readsDatabase;
    private final Exit exit;

    /** The region must not have given an answer yet. */
    Prepared(Extent extent, Planner planner, Exit exit) {
      this.planner = planner;
      this.exit = exit;
      goal = Terms.copy(extent.goal());
      origins = extent.origins();
      counted = extent.isCounted();
      readsDatabase = extent.readsDatabase();
    }

    /** The way into a region that it serves. */
    Planner.Entry entry(Extent extent) {
      return new Planner.Entry(exit, counted ? List.of() : Terms.variables(extent.goal()));
    }

    private boolean serves(Extent extent) {
      return counted == extent.isCounted()
          && readsDatabase == extent.readsDatabase()
          && Terms.isVariant(goal, extent.goal())
          && origins.equals(extent.origins())
          && hasNoAttributes(extent.goal());
    }

    private static boolean hasNoAttributes(Term term) {
      for (Var variable : Terms.variables(term)) {
        if (variable.getClass() != Var.class) {
          return false;
        }
      }
      return true;
    }
  }

  /** The latest first. They count against no query's memory, so the JVM may drop them. */
  private final Deque<SoftReference<Prepared>> kept = new ArrayDeque<>();

  /** Gives up the plans for a region, if it has any and their predicates are unchanged. */
  @Nullable Prepared take(Extent extent) {
    Prepared prepared = remove(extent);
    return prepared != null && prepared.planner.isCurrent() ? prepared : null;
  }

  private synchronized @Nullable Prepared remove(Extent extent) {
    for (Iterator<SoftReference<Prepared>> each = kept.iterator(); each.hasNext(); ) {
      Prepared prepared = each.next().get();
      if (prepared != null && prepared.serves(extent)) {
        each.remove();
        return prepared;
      }
    }
    return null;
  }

  synchronized void keep(Prepared prepared) {
    kept.addFirst(new SoftReference<>(prepared));
    if (kept.size() > MOST_KEPT) {
      kept.removeLast();
    }
  }
}
