package org.multilog.core.plan;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Step.Kind;

/**
 * Finds the tests that are too costly to copy. A plan tests the children of a generator side by
 * side, which copies the test for each of them, in every state that leads there. Past some cost it
 * is cheaper to give each child a lane first, so that all meet in one state before the test.
 */
final class Gates {
  /** A call that is being worked out, and how the plan stood when it began. */
  static final class Meter {
    private final Object test;
    private final int cost;
    private final long fanout;

    /** That of the call whose last goal this one is. */
    private final @Nullable Meter outer;

    private Meter(Object test, int cost, long fanout, @Nullable Meter outer) {
      this.test = test;
      this.cost = cost;
      this.fanout = fanout;
      this.outer = outer;
    }
  }

  private static final int COSTLY = 800;
  private static final int COPIES_ON_TRUST = 8;

  private final Map<Object, Integer> copies = new HashMap<>();

  /**
   * Whether the children of a generator should leave their plan before a goal. If not, it begins.
   *
   * @param test something that is equal for the copies of the goal
   */
  boolean stops(Goal goal, Object test, int cost, long fanout) {
    if (fanout > 1 && copies.getOrDefault(test, 0) >= COPIES_ON_TRUST && !isInsideTest(goal)) {
      return true;
    }
    Meter outer = goal.caller == goal.next.caller ? null : goal.next.meter;
    goal.next.meter = new Meter(test, cost, fanout, outer);
    return false;
  }

  /** Notes that a path has come to a goal, and so to the end of the calls before it. */
  void arrive(Goal goal, int cost, long fanout) {
    for (Meter meter = goal.meter; meter != null; meter = meter.outer) {
      if (fanout == meter.fanout && cost - meter.cost >= COSTLY) {
        copies.put(meter.test, copies.getOrDefault(meter.test, 0) + 1);
      }
    }
    goal.meter = null;
  }

  /** Whether lanes that left the plan here would leave one of its cuts or aggregates undecided. */
  private static boolean isInsideTest(Goal goals) {
    for (Goal goal = goals; goal != Goal.END; goal = goal.next) {
      if (goal.scope == null ? goal.kind == Kind.COLLECT : !goal.scope.isInherited()) {
        return true;
      }
    }
    return false;
  }
}
