package org.multilog.core.plan;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Multi;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.Precision;
import org.multilog.core.plan.value.Structures;
import org.multilog.core.plan.value.Value;
import org.multilog.core.spi.Builtin;
import org.multilog.core.term.Functor;
import org.multilog.core.tuning.Pass;

/**
 * Finds the form that suits a call of a pure builtin, or of one of the few library loops that have
 * a better one than their clauses. Each gives the goals that come next, or null if the path has
 * ended.
 */
final class Primitives {
  /** How a library reports a bad argument, for which a first plan keeps no exit. */
  private static final Functor MISMATCH = Functor.of("$mismatch", 2);

  private static final Functor SEARCH = Functor.of("lists:memberchk_from", 3);
  private static final Functor REVERSE = Functor.of("lists:reverse_onto", 3);

  private final Explorer explorer;
  private final Trace trace;
  private final Builtins builtins;
  private final Ranges ranges;
  private final Exits exits;
  private final BuiltinTables tables;
  private final Reach reach;

  Primitives(
      Explorer explorer,
      Trace trace,
      Builtins builtins,
      Ranges ranges,
      Exits exits,
      BuiltinTables tables,
      Reach reach) {
    this.explorer = explorer;
    this.trace = trace;
    this.builtins = builtins;
    this.ranges = ranges;
    this.exits = exits;
    this.tables = tables;
    this.reach = reach;
  }

  @Nullable Goal builtin(Goal goal, Sym call, Builtin builtin) {
    Functor functor = builtin.functor();
    if (reach.walk() > 0 && functor == MISMATCH) {
      exits.addOutwalking();
      return null;
    }
    if (call.functor() == Prefixes.ONTO) {
      return reverse(goal, call);
    }
    Places.Choice places = Places.of(goal, call, functor, explorer.sink().join);
    if (places != null && trace.passes.apply(Pass.INDEXED_ACCESS)) {
      return explorer.choose(places.origin(), places.alternatives());
    }
    boolean splits = trace.hasUnions && !Builtins.unifies(functor);
    List<Goal> lists = splits ? new Unions(trace).split(goal, call) : null;
    lists = lists != null ? lists : Sorter.alternatives(trace, goal, call, functor);
    lists = lists != null ? lists : Digits.alternatives(trace, goal, call, functor);
    if (lists != null) {
      return explorer.choose(goal, lists);
    }
    Goal generator = ranges.rewrite(goal, call, functor);
    Goal next = generator != null ? generator : builtins.call(goal, call, builtin);
    boolean laneByLane = next != null && next.kind == Kind.EACH && next.term == call;
    return next != null && laneByLane ? tables.lookUp(trace, exits, reach, next, builtin) : next;
  }

  /** Gives the goal itself if the call is left to its clauses. */
  @Nullable Goal library(Goal goal, Sym call, Functor functor) {
    if (functor == REVERSE
        && call.arg(0) instanceof Multi list
        && list.value().mayBeBuilt()
        && Syms.resolve(call.arg(1)).isClosed()
        && Syms.isUnbound(call.arg(2)) && trace.passes.apply(Pass.HEAP_LISTS)) {
      return reverse(goal, call);
    }
    Mask found = functor == SEARCH ? search(call.arg(0), call.arg(1)) : null;
    if (found != null) {
      return trace.path.keep(found) ? goal.next : null;
    }
    Places.Choice places = Places.of(goal, call, functor, explorer.sink().join);
    return places == null || !trace.passes.apply(Pass.INDEXED_ACCESS) ? goal : explorer.choose(places.origin(), places.alternatives());
  }

  private Goal reverse(Goal goal, Sym call) {
    Sym tail = Syms.resolve(call.arg(1));
    Sym onHeap = tail.isClosed() ? new Unions(trace).forHeap(tail) : tail;
    return goal.become(Kind.EACH, new Compound(Prefixes.ONTO, call.arg(0), onHeap, call.arg(2)), 0);
  }

  /** The lanes in which a list on the heap holds a term, or null if that is better unrolled. */
  private @Nullable Mask search(Sym list, Sym term) {
    if (!(list instanceof Multi column
            && column.value().mayRefer()
            && column.value().origin() == null)
        || !(term instanceof Multi || term.isConstant())
        || trace.path.precision() == Precision.EXACT || !trace.passes.apply(Pass.MEMBERSHIP)) {
      return null;
    }
    Value cell =
        term instanceof Multi multi
            ? trace.math.storable(multi.value())
            : Value.ofCell(trace.constants.put(Syms.toTerm(term, Map.of())));
    return cell.isCell()
        ? new Structures(trace.path, trace.constants).contains(column.value(), cell)
        : null;
  }
}
