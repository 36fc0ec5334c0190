package org.multilog.core.multi.calls;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Heap;
import org.multilog.core.multi.tree.ArrayPool;
import org.multilog.core.multi.tree.ExitBitChildren;
import org.multilog.core.multi.tree.PendingChildren;
import org.multilog.core.multi.tree.RowChildren;
import org.multilog.core.multi.tree.Subset;
import org.multilog.core.plan.LaneResults;
import org.multilog.core.plan.Planner;
import org.multilog.core.plan.forms.PureCallContext;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.Instance;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.ColumnBuiltin;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;
import org.multilog.core.tuning.MultiTuning;
import org.multilog.core.tuning.Pass;

/** Runs a pure builtin that has no lane form, for each lane of a subset in turn or for all. */
public final class LaneCalls {

  private final Planner planner;
  private final Heap heap;
  private final ArrayPool pool;
  private final LaneResults results;

  public LaneCalls(Planner planner, Heap heap, ArrayPool pool) {
    this.planner = planner;
    this.heap = heap;
    this.pool = pool;
    results = new LaneResults(heap);
  }

  public PendingChildren run(Subset subset, List<int[]> owned) {
    Builtin builtin =
        subset.state.head().kind() == Kind.EACH ? planner.builtin(subset.state) : null;
    boolean[] passed = builtin instanceof ColumnBuiltin test ? testAll(test, subset) : null;
    if (passed != null) {
      return survivors(subset, passed, owned);
    }
    ListMaker maker =
        builtin == null ? null : ListMaker.of(builtin.properties().laneForm(), subset, heap);
    PendingChildren made =
        maker == null || !planner.passes().apply(Pass.HEAP_LISTS)
            ? null
            : makeLists(maker, subset, owned);
    if (made != null) {
      return made;
    }
    RowChildren.Builder children = new RowChildren.Builder(subset);
    results.flatten(planner.wantsFlatResults(subset.state));
    for (int lane = 0; lane < subset.size; lane++) {
      if (builtin != null) {
        call(builtin, subset, lane, children);
      } else {
        // The first goal is a call/N, whose closure differs by lane.
        results.set(LaneResults.Role.GOAL, ((Struct) subset.head(lane, heap)).arg(0));
        children.add(lane, results, planner);
      }
    }

    return children.build(pool, owned);
  }

  /** The children, or null if some lane needs the builtin itself. */
  private @Nullable PendingChildren makeLists(ListMaker maker, Subset subset, List<int[]> owned) {
    int[] lists = pool.take(subset.size);
    int[] bits = pool.take(subset.size);
    Collections.addAll(owned, lists, bits);
    for (int lane = 0; lane < subset.size; lane++) {
      Watch.step(lane);
      lists[lane] = maker.list(lane);
      if (lists[lane] == ListMaker.DECLINED) {
        return null;
      }
    }
    Arrays.fill(bits, 0, subset.size, 1);
    results.setCell(LaneResults.Role.SOLUTION, lists[0]);
    return onward(subset, bits, new int[][] {lists});
  }

  /**
   * The lanes that pass a test of whole columns. Null if it throws: only the lanes one by one can
   * show whether Prolog would see that.
   */
  private boolean @Nullable [] testAll(ColumnBuiltin test, Subset subset) {
    try {
      return test.test(new SubsetBatch(subset, heap));
    } catch (RuntimeException | Error ofSomeLane) {
      return null;
    }
  }

  private PendingChildren survivors(Subset subset, boolean[] passed, List<int[]> owned) {
    int[] bits = pool.take(subset.size);
    owned.add(bits);
    for (int lane = 0; lane < subset.size; lane++) {
      bits[lane] = passed[lane] ? 1 : 0;
    }
    results.set(LaneResults.Role.SOLUTION);
    return onward(subset, bits, new int[0][]);
  }

  /**
   * One child, with some more columns, for each lane whose bit is set. All share the {@link
   * #results}' shape.
   */
  private PendingChildren onward(Subset subset, int[] bits, int[][] columns) {
    List<Exit> exits = List.of(planner.sequel(subset.state, results));
    int[][] registers = PendingChildren.layOut(subset.columns, columns, subset.size, pool);
    return new ExitBitChildren(
        exits, registers, subset.size, new int[][] {bits}, new int[] {1}, null);
  }

  private void call(Builtin builtin, Subset subset, int lane, RowChildren.Builder children) {
    Instance instance = subset.instance(lane, heap);
    Step head = subset.state.head();
    Term[] args = instance.term(head.term()) instanceof Struct goal ? goal.args() : new Term[0];
    Term[] variables = instance.slotsSoFar();
    try {
      if (builtin.dependsOnIdentity(args)) {
        throw new TooComplex();
      }
      PureCallContext bindings = new PureCallContext();
      if (builtin instanceof Builtin.Many many) {
        if (!enumerate(
            many.call(bindings, args), bindings, variables, lane, head.detail(), children)) {
          return;
        }
      } else if (((Builtin.Once) builtin).call(bindings, args)) {
        results.set(LaneResults.Role.SOLUTION, variables);
      } else {
        return;
      }
    } catch (PrologError error) {
      results.set(LaneResults.Role.BALL, error.raisedBy(builtin.functor()).ball());
    } catch (RuntimeException | Error unfit) {
      // Lanes run ahead of Prolog. If it comes this far, the sequential machine meets the same.
      Watch.poll();
      results.set(LaneResults.Role.GIVE_UP);
    }
    children.add(lane, results, planner);
  }

  /** Adds a batch of solutions, and says whether the {@link #results} stand for more. */
  private boolean enumerate(
      Solutions solutions,
      PureCallContext bindings,
      Term[] variables,
      int lane,
      int skip,
      RowChildren.Builder children) {
    // Each batch is as large as all before it, so that skipping costs no more than solving.
    int end = skip + Math.max(skip, MultiTuning.FIRST_SOLUTIONS);
    try {
      for (int tried = 0; tried < end && solutions.hasNext(); tried++) {
        if (solutions.tryNext(bindings) && tried >= skip) {
          results.set(LaneResults.Role.SOLUTION, variables);
          children.add(lane, results, planner);
        }
        bindings.undo(0);
      }
      results.set(end > 1 << 20 ? LaneResults.Role.GIVE_UP : LaneResults.Role.MORE, Int.of(end));
      return solutions.hasNext();
    } finally {
      solutions.close();
    }
  }
}
