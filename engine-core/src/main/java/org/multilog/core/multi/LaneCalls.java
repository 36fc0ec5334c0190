package org.multilog.core.multi;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Comparison;
import org.multilog.core.plan.Bindings;
import org.multilog.core.plan.Results;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.Instance;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.ColumnBuiltin;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;
import org.multilog.core.tuning.Pass;

/** Runs a pure builtin that has no lane form, for each lane of a subset in turn or for all. */
final class LaneCalls {
  /** The solutions of a call that are taken at first. One more child stands for the rest. */
  private static final int FIRST_SOLUTIONS = 32;

  private static final Functor IS = Functor.of("is", 2);

  private final Worker worker;
  private final Results results;
  private final HeapArithmetic arithmetic;
  private final Map<State, CallMemo> memos = new HashMap<>();

  LaneCalls(Worker worker) {
    this.worker = worker;
    results = new Results(worker.heap);
    arithmetic = new HeapArithmetic(worker.heap);
  }

  Brood run(Subset subset, List<int[]> owned) {
    Builtin builtin =
        subset.state.head().kind() == Kind.EACH ? worker.planner.builtin(subset.state) : null;
    boolean[] passed = builtin instanceof ColumnBuiltin test ? testAll(test, subset) : null;
    if (passed != null) {
      return survivors(subset, passed, owned);
    }
    ListMaker maker = builtin == null ? null : ListMaker.of(builtin.functor(), subset, worker.heap);
    Brood made = maker == null || !worker.planner.passes().apply(Pass.HEAP_LISTS) ? null : makeLists(maker, subset, owned);
    if (made != null) {
      return made;
    }
    ListBrood.Builder children = new ListBrood.Builder(subset);
    CallMemo memo = memo(subset.state);
    boolean flat = worker.planner.wantsFlatResults(subset.state);
    for (int lane = 0; lane < subset.size; lane++) {
      boolean named = !(builtin instanceof ColumnBuiltin) && memo.turnTo(subset, lane) && worker.planner.passes().apply(Pass.CALL_MEMO);
      List<ListBrood.Child> known = named ? memo.recall() : null;
      int before = children.size();
      if (known != null) {
        worker.tally.recalledCalls++;
        for (int i = 0; i < known.size(); i++) {
          children.add(lane, known.get(i));
        }
        continue;
      }
      results.store(flat, named ? worker.planner : null);
      runOne(builtin, subset, lane, children);
      if (named) {
        memo.remember(children.since(before));
      }
    }
    return children.build(worker.pool, owned);
  }

  /** The children, or null if some lane needs the builtin itself. */
  private @Nullable Brood makeLists(ListMaker maker, Subset subset, List<int[]> owned) {
    int[] lists = worker.pool.take(subset.size);
    int[] bits = worker.pool.take(subset.size);
    Collections.addAll(owned, lists, bits);
    for (int lane = 0; lane < subset.size; lane++) {
      Watch.step(lane);
      lists[lane] = maker.list(lane);
      if (lists[lane] == ListMaker.DECLINED) {
        return null;
      }
    }
    Arrays.fill(bits, 0, subset.size, 1);
    results.setCell(Results.Role.SOLUTION, lists[0]);
    return onward(subset, bits, new int[][] {lists});
  }

  private CallMemo memo(State state) {
    CallMemo memo = memos.get(state);
    if (memo == null) {
      memo = new CallMemo(state);
      memos.put(state, memo);
    }
    return memo;
  }

  /** Calls a builtin for one lane, or with none, opens the lane's closure. */
  private void runOne(
      @Nullable Builtin builtin, Subset subset, int lane, ListBrood.Builder children) {

    if (builtin == null) {
      results.set(Results.Role.GOAL, ((Struct) subset.head(lane, worker.heap)).arg(0));
      children.add(lane, results, worker.planner);
      return;
    }
    Comparison comparison = Comparison.of(builtin.functor());
    boolean calculates = (comparison != null || assigns(builtin, subset)) && worker.planner.passes().apply(Pass.HEAP_ARITHMETIC);
    if (!calculates || !calculate(comparison, subset, lane, children)) {
      call(builtin, subset, lane, children);
    }
  }

  private static boolean assigns(Builtin builtin, Subset subset) {
    return builtin.functor() == IS
        && subset.state.head().term().arg(0) instanceof Slot result
        && result.maybe() == null;
  }

  /** Compares, or with no comparison assigns, without making terms. Says whether it could. */
  private boolean calculate(
      @Nullable Comparison comparison, Subset subset, int lane, ListBrood.Builder children) {
    Sym goal = subset.state.head().term();
    long left = comparison == null ? 0 : arithmetic.value(goal.arg(0), subset.columns, lane);
    long right =
        left == HeapArithmetic.DECLINED
            ? left
            : arithmetic.value(goal.arg(1), subset.columns, lane);
    if (right == HeapArithmetic.DECLINED) {
      return false;
    }
    if (comparison == null) {
      results.set(Results.Role.SOLUTION, Int.of(right));
    } else if (comparison.holds(Int.of(left), Int.of(right))) {
      results.set(Results.Role.SOLUTION);
    } else {
      return true;
    }
    children.add(lane, results, worker.planner);
    return true;
  }

  /**
   * The lanes that pass a test of whole columns. Null if it throws: only the lanes one by one can
   * show whether Prolog would see that.
   */
  private boolean @Nullable [] testAll(ColumnBuiltin test, Subset subset) {
    try {
      return test.test(new SubsetBatch(subset, worker.heap));
    } catch (RuntimeException | Error ofSomeLane) {
      return null;
    }
  }

  private Brood survivors(Subset subset, boolean[] passed, List<int[]> owned) {
    int[] bits = worker.pool.take(subset.size);
    owned.add(bits);
    for (int lane = 0; lane < subset.size; lane++) {
      bits[lane] = passed[lane] ? 1 : 0;
    }
    results.set(Results.Role.SOLUTION);
    return onward(subset, bits, new int[0][]);
  }

  /**
   * One child, with some more columns, for each lane whose bit is set. All share the {@link
   * #results}' shape.
   */
  private Brood onward(Subset subset, int[] bits, int[][] columns) {
    List<Exit> exits = List.of(worker.planner.sequel(subset.state, results));
    int[][] registers = Brood.layOut(subset.columns, columns, subset.size, worker.pool);
    return new BitBrood(exits, registers, subset.size, new int[][] {bits}, new int[] {1}, null);
  }

  private void call(Builtin builtin, Subset subset, int lane, ListBrood.Builder children) {
    Instance instance = subset.instance(lane, worker.heap);
    Step head = subset.state.head();
    Term[] args = instance.term(head.term()) instanceof Struct goal ? goal.args() : new Term[0];
    Term[] variables = instance.slotsSoFar();
    try {
      if (builtin.dependsOnIdentity(args)) {
        throw new TooComplex();
      }
      Bindings bindings = new Bindings();
      if (builtin instanceof Builtin.Many many) {
        if (!enumerate(
            many.call(bindings, args), bindings, variables, lane, head.detail(), children)) {
          return;
        }
      } else if (((Builtin.Once) builtin).call(bindings, args)) {
        results.set(Results.Role.SOLUTION, variables);
      } else {
        return;
      }
    } catch (PrologError error) {
      results.set(Results.Role.BALL, error.raisedBy(builtin.functor()).ball());
    } catch (RuntimeException | Error unfit) {
      // Lanes run ahead of Prolog. If it comes this far, the sequential machine meets the same.
      Watch.poll();
      results.set(Results.Role.GIVE_UP);
    }
    children.add(lane, results, worker.planner);
  }

  /** Adds a batch of solutions, and says whether the {@link #results} stand for more. */
  private boolean enumerate(
      Solutions solutions,
      Bindings bindings,
      Term[] variables,
      int lane,
      int skip,
      ListBrood.Builder children) {
    // Each batch is as large as all before it, so that skipping costs no more than solving.
    int end = skip + Math.max(skip, FIRST_SOLUTIONS);
    try {
      for (int tried = 0; tried < end && solutions.hasNext(); tried++) {
        if (solutions.tryNext(bindings) && tried >= skip) {
          results.set(Results.Role.SOLUTION, variables);
          children.add(lane, results, worker.planner);
        }
        bindings.undo(0);
      }
      results.set(end > 1 << 20 ? Results.Role.GIVE_UP : Results.Role.MORE, Int.of(end));
      return solutions.hasNext();
    } finally {
      solutions.close();
    }
  }
}
