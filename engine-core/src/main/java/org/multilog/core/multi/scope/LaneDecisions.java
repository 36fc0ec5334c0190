package org.multilog.core.multi.scope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.multi.tree.ArrayPool;
import org.multilog.core.multi.tree.ExitBitChildren;
import org.multilog.core.multi.tree.PendingChildren;
import org.multilog.core.multi.tree.RowChildren;
import org.multilog.core.multi.tree.Subset;
import org.multilog.core.plan.LaneResults;
import org.multilog.core.plan.Planner;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.Step.Kind;

/**
 * What the resolver has decided for the lanes of one waiting subset: each ends, stays or goes on.
 */
final class LaneDecisions {
  private static final int STAY = 1;
  private static final int GO = 2;

  final Subset subset;
  final Kind kind;

  /** The scope that its lanes must be first in, and 0 if they must be first of all. */
  final int scope;

  /** Whether the values that its lanes receive are best flat. */
  final boolean flat;

  private final Planner planner;
  private final int[] bits;
  private final List<Exit> exits = new ArrayList<>();

  /** The children, if each receives a value of its own. */
  private final RowChildren.@Nullable Builder receivers;

  LaneDecisions(Subset subset, Planner planner, ArrayPool pool) {
    this.subset = subset;
    this.planner = planner;
    kind = subset.state.head().kind();
    scope = kind == Kind.THROW ? catcher(subset.state) : subset.state.head().scope();
    receivers =
        kind == Kind.HANDLER || kind == Kind.RESULTS ? new RowChildren.Builder(subset) : null;
    flat = kind == Kind.RESULTS && planner.wantsFlatResults(subset.state);
    bits = pool.take(subset.size);
    Arrays.fill(bits, 0, subset.size, 0);
    exits.add(subset.state.stay());
  }

  /** The scope of the innermost catch that is active in a state, and 0 if there is none. */
  private static int catcher(State state) {
    for (Step step : state.steps()) {
      if (step.kind() == Kind.LEAVE) {
        return step.scope();
      }
    }
    return 0;
  }

  void stay(int lane) {
    if (receivers != null) {
      receivers.add(lane, subset.state.stay());
    } else {
      bits[lane] = STAY;
    }
  }

  /** Lets a lane go on with some results, and gives the number of scopes that it is then in. */
  int go(int lane, LaneResults results) {
    if (receivers != null) {
      return receivers.add(lane, results, planner).depth();
    }
    if (exits.size() < GO) {
      results.set(LaneResults.Role.SOLUTION);
      exits.add(planner.sequel(subset.state, results));
    }
    bits[lane] = GO;
    return exits.get(1).depth();
  }

  /**
   * The pending children. Its arrays are added to a list, for the caller to give back to the pool.
   */
  PendingChildren pendingChildren(ArrayPool pool, List<int[]> owned) {
    owned.add(bits);
    if (receivers != null) {
      return receivers.build(pool, owned);
    }
    int[][] registers = PendingChildren.layOut(subset.columns, new int[0][], subset.size, pool);
    return new ExitBitChildren(
        exits, registers, subset.size, new int[][] {bits}, new int[] {STAY | GO}, null);
  }
}
