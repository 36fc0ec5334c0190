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
    private final Procedure procedure;
    private final int cost;
    private final long fanout;

    /** That of the call whose last goal this one is. */
    private final @Nullable Meter outer;

    private Meter(Procedure procedure, int cost, long fanout, @Nullable Meter outer) {
      this.procedure = procedure;
      this.cost = cost;
      this.fanout = fanout;
      this.outer = outer;
    }
  }

  private static final int COSTLY = 800;
  private static final int COPIES_ON_TRUST = 8;

  private final Map<Procedure, Integer> copies = new HashMap<>();

  /** Notes that a call begins, which is no turn of a recursion. */
  static void begin(Goal call, Procedure procedure, int cost, long fanout) {
    Meter outer = call.caller == call.next.caller ? null : call.next.meter;
    call.next.meter = new Meter(procedure, cost, fanout, outer);
  }

  /** Notes that a path has come to a goal, and so to the end of the calls before it. */
  void arrive(Goal goal, int cost, long fanout) {
    for (Meter meter = goal.meter; meter != null; meter = meter.outer) {
      if (fanout == meter.fanout && cost - meter.cost >= COSTLY) {
        copies.put(meter.procedure, copies.getOrDefault(meter.procedure, 0) + 1);
      }
    }
    goal.meter = null;
  }

  /**
   * Whether children should leave their plan before a call. Within a test of that plan, none may.
   */
  boolean stops(Goal call, Procedure procedure) {
    if (copies.getOrDefault(procedure, 0) < COPIES_ON_TRUST) {
      return false;
    }
    for (Goal goal = call; goal != Goal.END; goal = goal.next) {
      if (goal.scope == null ? goal.kind == Kind.COLLECT : !goal.scope.isInherited()) {
        return false;
      }
    }
    return true;
  }
}
