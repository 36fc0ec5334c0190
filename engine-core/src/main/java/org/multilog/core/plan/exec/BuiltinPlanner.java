package org.multilog.core.plan.exec;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.exit.AccumulatorRewrite;
import org.multilog.core.plan.exit.ExitBuilder;
import org.multilog.core.plan.forms.DigitForms;
import org.multilog.core.plan.forms.IndexedAccess;
import org.multilog.core.plan.forms.LaneForms;
import org.multilog.core.plan.forms.SortingNetwork;
import org.multilog.core.plan.path.DraftLimits;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.SymClause;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.tables.BuiltinTables;
import org.multilog.core.plan.value.HeapQueries;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.Precision;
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
final class BuiltinPlanner {

  private final SymbolicExecutor executor;
  private final PlanningContext context;
  private final LaneForms builtins;
  private final RangePlanner ranges;
  private final ExitBuilder exits;
  private final BuiltinTables tables;
  private final DraftLimits limits;

  BuiltinPlanner(
      SymbolicExecutor executor,
      PlanningContext context,
      LaneForms builtins,
      RangePlanner ranges,
      ExitBuilder exits,
      BuiltinTables tables,
      DraftLimits limits) {
    this.executor = executor;
    this.context = context;
    this.builtins = builtins;
    this.ranges = ranges;
    this.exits = exits;
    this.tables = tables;
    this.limits = limits;
  }

  @Nullable Goal builtin(Goal goal, Sym call, Definition.Native definition) {
    Builtin builtin = definition.builtin();
    LaneForm form = builtin.properties().laneForm();
    // This is how a library reports a bad argument, for which a speculative plan keeps no exit.
    if (limits.speculates() && form == LaneForm.MISMATCH) {
      exits.deoptimise();
      return null;
    }
    if (form == LaneForm.REVERSE_ONTO) {
      return reverse(goal, call);
    }

    IndexedAccess.Choice places = IndexedAccess.of(goal, call, form, executor.joinPoint().join);
    if (places != null && context.passes.apply(Pass.INDEXED_ACCESS)) {
      return executor.choose(places.origin(), places.alternatives());
    }
    List<Goal> lists = SortingNetwork.alternatives(context, goal, call, form);
    lists = lists != null ? lists : DigitForms.alternatives(context, goal, call, form);
    if (lists != null) {
      return executor.choose(goal, lists);
    }
    Goal generator = ranges.rewrite(goal, call, form);
    Goal next = generator != null ? generator : builtins.call(goal, call, builtin);
    if (next == null || next.kind != Kind.EACH || next.term != call) {
      return next;
    }
    Rule rule = definition.laneRule();
    return rule != null
        ? executor.choose(goal, byRule(goal, next, rule))
        : tables.lookUp(context, exits, limits, next, builtin);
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
    SymClause clause = new SymClause(rule, null);
    Sym[] slots = Arrays.copyOf(Syms.args(laneByLane.term), clause.slots);
    Sym body = context.instantiate(clause.body.get(0), slots);
    return List.of(
        goal.call(body, goal.next), goal.call(Compound.of("\\+", body.arg(0)), laneByLane));
  }

  /** Gives the goal itself if the call is left to its clauses. */
  @Nullable Goal library(Goal goal, Sym call, LaneForm form) {
    if (form == LaneForm.REVERSE_ONTO
        && call.arg(0) instanceof MultiVariable list
        && list.value().mayBeBuilt()
        && Syms.resolve(call.arg(1)).isClosed()
        && Syms.isUnbound(call.arg(2))
        && context.passes.apply(Pass.HEAP_LISTS)) {
      return reverse(goal, call);
    }
    Mask found = form == LaneForm.MEMBERCHK_FROM ? search(call.arg(0), call.arg(1)) : null;
    if (found != null) {
      return context.path.keep(found) ? goal.next : null;
    }
    IndexedAccess.Choice places = IndexedAccess.of(goal, call, form, executor.joinPoint().join);
    return places == null || !context.passes.apply(Pass.INDEXED_ACCESS)
        ? goal
        : executor.choose(places.origin(), places.alternatives());
  }

  private Goal reverse(Goal goal, Sym call) {
    Sym tail = Syms.resolve(call.arg(1));
    Sym onHeap = tail.isClosed() ? Sym.OnHeap.of(tail) : tail;
    return goal.become(
        Kind.EACH, new Compound(AccumulatorRewrite.ONTO, call.arg(0), onHeap, call.arg(2)), 0);
  }

  /** The lanes in which a list on the heap holds a term, or null if that is better unrolled. */
  private @Nullable Mask search(Sym list, Sym term) {
    if (!(list instanceof MultiVariable column
            && column.value().mayRefer()
            && column.value().origin() == null)
        || !(term instanceof MultiVariable || term.isConstant())
        || context.path.precision() == Precision.EXACT
        || !context.passes.apply(Pass.HEAP_SEARCHES)) {
      return null;
    }
    Value cell =
        term instanceof MultiVariable multi
            ? context.math.storable(multi.value())
            : Value.ofCell(context.constants.put(Syms.toTerm(term, Map.of())));
    return cell.isCell()
        ? new HeapQueries(context.path, context.constants).contains(column.value(), cell)
        : null;
  }
}
