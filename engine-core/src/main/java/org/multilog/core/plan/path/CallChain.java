package org.multilog.core.plan.path;

import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Functor;
import org.multilog.core.tuning.PlannerTuning;

/** A call whose clause is being unfolded. The chain of them shows recursion, and what drives it. */
public final class CallChain {

  private final Procedure procedure;
  private final Sym goal;
  private final @Nullable CallChain parent;

  /** The cost of the plan when this loop last took an engine term apart. */
  private final int loopStart;

  /** What the loop has cost since then. */
  public final int loopCost;

  /** How often this loop has gone on with a part of a term on the heap. */
  public final int heapTurns;

  /** Whether it had its chance of a table, so that the calls within it need not try. */
  public final boolean keyed;

  public CallChain(
      Procedure procedure, Sym goal, @Nullable CallChain caller, int cost, boolean keyed) {
    this.keyed = keyed;
    this.procedure = procedure;
    this.goal = goal;
    CallChain earlier = find(caller, procedure);
    parent = earlier == null ? caller : earlier.parent;
    loopStart = earlier == null || descends(earlier.goal, goal) ? cost : earlier.loopStart;
    loopCost = cost - loopStart;

    heapTurns = earlier != null && walksHeap(earlier.goal, goal) ? earlier.heapTurns + 1 : 0;
  }

  /** The nearest of some callers that is a call of a procedure. */
  public static @Nullable CallChain find(@Nullable CallChain caller, Procedure procedure) {
    CallChain call = caller;
    for (int i = 0; i < PlannerTuning.CALLER_LOOKBACK && call != null; i++) {
      if (call.procedure == procedure) {
        return call;
      }
      call = call.parent;
    }
    return null;
  }

  /** Whether an argument is a part of what it was, so that unfolding must come to an end. */
  private static boolean descends(Sym before, Sym now) {
    Functor functor = now.functor();
    for (int i = 0; functor != null && i < functor.arity(); i++) {
      boolean whole = now.arg(i).functor() != null;
      if (whole ? holds(before.arg(i), now.arg(i), 2) : isLaterField(before.arg(i), now.arg(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether two references were read at one index of two tables, as those along a list are. */
  private static boolean isLaterField(Sym before, Sym now) {
    Value.Origin first =
        before instanceof MultiVariable multi && multi.value().mayRefer()
            ? multi.value().origin()
            : null;
    Value.Origin later = now instanceof MultiVariable multi ? multi.value().origin() : null;
    return first != null
        && later != null
        && first.table() != later.table()
        && first.index().equals(later.index());
  }

  private static boolean walksHeap(Sym before, Sym now) {
    Functor functor = now.functor();
    for (int i = 0; functor != null && i < functor.arity(); i++) {
      if (before.arg(i) instanceof MultiVariable whole
          && now.arg(i) instanceof MultiVariable part
          && part.value().isPartOf(whole.value())) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(Sym whole, Sym part, int depth) {

    Functor functor = whole.functor();
    for (int i = 0; functor != null && i < functor.arity(); i++) {
      Sym arg = whole.arg(i);
      boolean same =
          (arg instanceof Ground x && part instanceof Ground y)
              ? x.term() == y.term()
              : arg == part;
      if (same || (depth > 1 && holds(arg, part, depth - 1))) {
        return true;
      }
    }
    return false;
  }
}
