package org.multilog.core.plan;

import java.util.Arrays;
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
import org.multilog.core.region.Definition;
import org.multilog.core.region.Definition.Rule;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.tuning.Pass;

/**
 * Finds the form that suits a call of a pure builtin, or of one of the few library loops that have
 * a better one than their clauses. Each gives the goals that come next, or null if the path has
 * ended.
 */
final class Primitives {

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

  @Nullable Goal builtin(Goal goal, Sym call, Definition.Native definition) {
    Builtin builtin = definition.builtin();
    LaneForm form = builtin.properties().laneForm();
    // This is how a library reports a bad argument, for which a speculative plan keeps no exit.
    if (reach.speculates() && form == LaneForm.MISMATCH) {
      exits.addOutwalking();
      return null;
    }
    if (form == LaneForm.REVERSE_ONTO) {
      return reverse(goal, call);
    }

    Places.Choice places = Places.of(goal, call, form, explorer.sink().join);
    if (places != null && trace.passes.apply(Pass.INDEXED_ACCESS)) {
      return explorer.choose(places.origin(), places.alternatives());
    }
    List<Goal> lists = Sorter.alternatives(trace, goal, call, form);
    lists = lists != null ? lists : Digits.alternatives(trace, goal, call, form);
    if (lists != null) {
      return explorer.choose(goal, lists);
    }
    Goal generator = ranges.rewrite(goal, call, form);
    Goal next = generator != null ? generator : builtins.call(goal, call, builtin);
    if (next == null || next.kind != Kind.EACH || next.term != call) {
      return next;
    }
    Rule rule = definition.laneRule();
    return rule != null
        ? explorer.choose(goal, byRule(goal, next, rule))
        : tables.lookUp(trace, exits, reach, next, builtin);
  }

  /**
   * The alternatives of a call whose builtin has a lane rule.
   *
   * <pre>
   * plus(A, B, S)    % becomes, with Guard = (integer(A), integer(B), var(S))
   * ( Guard -> S is A + B ) ; \+ Guard, plus(A, B, S)    % and only this last goal runs lane by lane
   * </pre>
   */
  private List<Goal> byRule(Goal goal, Goal laneByLane, Rule rule) {
    Clause clause = new Clause(rule, null);
    Sym[] slots = Arrays.copyOf(Syms.args(laneByLane.term), clause.slots);
    Sym body = trace.instantiate(clause.body.get(0), slots);
    return List.of(
        goal.call(body, goal.next), goal.call(Compound.of("\\+", body.arg(0)), laneByLane));
  }

  /** Gives the goal itself if the call is left to its clauses. */
  @Nullable Goal library(Goal goal, Sym call, LaneForm form) {
    if (form == LaneForm.REVERSE_ONTO
        && call.arg(0) instanceof Multi list
        && list.value().mayBeBuilt()
        && Syms.resolve(call.arg(1)).isClosed()
        && Syms.isUnbound(call.arg(2))
        && trace.passes.apply(Pass.HEAP_LISTS)) {
      return reverse(goal, call);
    }
    Mask found = form == LaneForm.MEMBERCHK_FROM ? search(call.arg(0), call.arg(1)) : null;
    if (found != null) {
      return trace.path.keep(found) ? goal.next : null;
    }
    Places.Choice places = Places.of(goal, call, form, explorer.sink().join);
    return places == null || !trace.passes.apply(Pass.INDEXED_ACCESS)
        ? goal
        : explorer.choose(places.origin(), places.alternatives());
  }

  private Goal reverse(Goal goal, Sym call) {
    Sym tail = Syms.resolve(call.arg(1));
    Sym onHeap = tail.isClosed() ? Sym.OnHeap.of(tail) : tail;
    return goal.become(Kind.EACH, new Compound(Prefixes.ONTO, call.arg(0), onHeap, call.arg(2)), 0);
  }

  /** The lanes in which a list on the heap holds a term, or null if that is better unrolled. */
  private @Nullable Mask search(Sym list, Sym term) {
    if (!(list instanceof Multi column
            && column.value().mayRefer()
            && column.value().origin() == null)
        || !(term instanceof Multi || term.isConstant())
        || trace.path.precision() == Precision.EXACT
        || !trace.passes.apply(Pass.HEAP_SEARCHES)) {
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
