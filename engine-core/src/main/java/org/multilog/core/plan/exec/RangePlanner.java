package org.multilog.core.plan.exec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Comparison;
import org.multilog.core.lane.Cells;
import org.multilog.core.plan.exit.ExitBuilder;
import org.multilog.core.plan.forms.Evaluator;
import org.multilog.core.plan.forms.RangeHoisting;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.Procedures;
import org.multilog.core.plan.path.Scope;
import org.multilog.core.plan.state.Lineage;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Bitwise;
import org.multilog.core.plan.value.IntegerMath;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.Relations;
import org.multilog.core.plan.value.Type;
import org.multilog.core.plan.value.Value;
import org.multilog.core.profile.Site;
import org.multilog.core.region.Definition;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.tuning.Pass;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Plans {@code between/3}, with bounds that may differ by lane, and the builtins that count like
 * it.
 */
public final class RangePlanner {
  private static final Functor BETWEEN = Functor.of("between", 3);

  /** The most children that a lane has at once. One more lane stands for the rest. */
  private static final int MOST_AT_ONCE = 1 << 28;

  /** The detail of a range that each lane goes through by itself, a few values to a plan. */
  public static final int LOOPING = 1;

  /** The detail of a range of which only a block's worth is tried, side by side. */
  private static final int BLOCK = -1;

  private static final int BLOCK_BITS = 5;

  private final SymbolicExecutor executor;
  private final PlanningContext context;
  private final Evaluator evaluator;
  private final Procedures procedures;
  private final ExitBuilder exits;
  private final IntegerMath math;
  private final Relations relations;

  RangePlanner(
      SymbolicExecutor executor,
      PlanningContext context,
      Evaluator evaluator,
      Procedures procedures,
      ExitBuilder exits) {
    this.procedures = procedures;
    this.executor = executor;
    this.context = context;
    this.evaluator = evaluator;
    this.exits = exits;
    math = context.math;
    relations = context.relations;
  }

  /** The goals for a call of a builtin that generates here, and null for any other. */
  @Nullable Goal rewrite(Goal goal, Sym call, LaneForm form) {
    if (form == LaneForm.BETWEEN) {
      return goal.become(Kind.RANGE, call, 0);
    }
    if (form == LaneForm.LENGTH && Syms.isUnbound(call.arg(1))) {
      Sym end = Syms.end(call.arg(0));
      return Syms.isUnbound(end) && end != call.arg(1)
          ? goal.call(lengthen(call, end), goal.next)
          : null;
    }
    return null;
  }

  private Sym lengthen(Sym call, Sym end) {
    Sym longer = new Compound(Functor.CONS, context.variable(null), context.variable(null));
    return new Compound(
        Functor.SEMICOLON,
        new Compound(Functor.COMMA, new Compound(Functor.EQUALS, end, Syms.NIL), call),
        new Compound(Functor.COMMA, new Compound(Functor.EQUALS, end, longer), call));
  }

  /** The goals that come next, or null if the path has ended. */
  @Nullable Goal between(Goal goal, Sym call) {
    try {
      Value low = bound(call.arg(0));
      Value high = isEndless(call.arg(1)) ? null : bound(call.arg(1));
      if (Syms.isUnbound(call.arg(2))) {
        return generate(goal, call, low, high);
      }
      Value given = bound(call.arg(2));
      boolean inside =
          context.path.keep(context.logic.not(relations.less(given, low)))
              && (high == null
                  || context.path.keep(context.logic.not(relations.less(high, given))));
      return inside ? goal.next : null;
    } catch (NoLaneForm none) {
      return goal.become(Kind.EACH, Compound.of("system:between", Syms.args(call)), 0);
    }
  }

  private @Nullable Goal generate(Goal goal, Sym call, Value low, @Nullable Value high) {
    Value span = high == null ? Value.of(MOST_AT_ONCE) : math.subtract(high, low);
    if (span.high()
        < (span.isConstant() ? PlannerTuning.MOST_UNROLLED : PlannerTuning.MOST_UNROLLED_UNEVEN)) {
      return executor.choose(goal, values(goal, call, low, span, span.high() + 1));
    }
    if (goal.detail == BLOCK) {
      return executor.choose(goal, values(goal, call, low, span, 1 << BLOCK_BITS));
    }
    if (goal.detail == 0
        && high != null
        && Site.profiled(goal.site) == null
        && siftsForAggregate(goal.next)
        && context.passes.apply(Pass.RANGE_BLOCKS)) {
      return inBlocks(goal, call, low, span);
    }
    Scope tested = testedFor(goal.next);
    if (tested != null
        && (goal.detail == 0 || (goal.detail == LOOPING && executor.mayLoop()))
        && context.passes.apply(Pass.RANGE_LOOPS)) {
      return executor.choose(goal, turn(goal, call, low, span));
    }
    if (!executor.isAlone()) {
      return executor.suspend(goal);
    }
    int piece =
        goal.detail > LOOPING
            ? goal.detail
            : mayBeCut(goal) ? PlannerTuning.FIRST_PIECE : MOST_AT_ONCE;
    Value rest = math.add(low, Value.of(piece));
    Value last = math.max(Value.of(-1), math.min(span, Value.of(piece - 1)));
    long highest = Math.min(high == null ? Long.MAX_VALUE : high.high(), rest.high() - 1);
    Mask lanes = context.path.mask();
    context.probes.reach(goal);
    Lineage reached = context.probes.lineage;
    int mark = context.mark();
    expand(goal, (EngineVariable) call.arg(2), low, math.add(last, Value.of(1)), highest);
    context.undo(mark);
    context.probes.lineage = reached;
    context.path.moveTo(lanes);
    if (!context.path.keep(relations.less(Value.of(piece - 1), span))) {
      return null;
    }
    Goal later =
        remainder(
            goal,
            call,
            rest,
            piece == MOST_AT_ONCE
                ? piece
                : Math.min(PlannerTuning.LAST_PIECE, piece * PlannerTuning.PIECE_GROWTH));
    return executor.suspend(
        tested == null ? later : goal.control(Kind.WAIT, Syms.TRUE, tested, later));
  }

  /**
   * One turn of a loop over a range that is only searched for a value to cut at. Most lanes that
   * cut do so early, so the first turn is short.
   */
  private List<Goal> turn(Goal goal, Sym call, Value low, Value span) {
    int count =
        goal.detail == 0 ? PlannerTuning.MOST_UNROLLED_UNEVEN : PlannerTuning.VALUES_PER_TURN;
    List<Goal> values = values(goal, call, low, span, count);
    Goal rest = remainder(goal, call, math.add(low, Value.of(count)), LOOPING);
    values.add(goal.call(Compound.of(">=", context.sym(span), Syms.integer(count)), rest));
    return values;
  }

  /**
   * Whether few values are likely to pass the next goal, on their way to an aggregate. A lane in a
   * scope is dear, so such values get one for each block.
   */
  private static boolean siftsForAggregate(Goal goals) {
    Sym test = goals.term.deref();
    while (test.functor() == Functor.COMMA) {
      test = test.arg(0);
    }
    Goal goal = goals;
    while (goal.scope == null && goal != Goal.END) {
      goal = goal.next;
    }
    return goal.kind == Kind.COLLECT
        && test.functor() != null
        && Comparison.of(test.functor()) == Comparison.EQUAL;
  }

  private Goal inBlocks(Goal goal, Sym call, Value low, Value span) {
    Sym block = context.variable(null);
    Sym first = context.variable(null);
    Sym last = context.sym(new Bitwise(context.path).shiftRight(span, Value.of(BLOCK_BITS)));
    Sym start =
        Compound.of("+", context.sym(low), Compound.of("<<", block, Syms.integer(BLOCK_BITS)));
    Goal within =
        goal.become(Kind.RANGE, new Compound(BETWEEN, first, call.arg(1), call.arg(2)), BLOCK);
    return goal.control(
        Kind.RANGE,
        new Compound(BETWEEN, Syms.integer(0), last, block),
        null,
        goal.call(Compound.of("is", first, start), within));
  }

  /** An alternative for each of the first values. */
  private List<Goal> values(Goal goal, Sym call, Value low, Value span, long count) {
    List<Goal> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Sym value = context.sym(math.add(low, Value.of(i)));
      Goal found = goal.call(new Compound(Functor.EQUALS, call.arg(2), value), goal.next);
      values.add(goal.call(Compound.of(">=", context.sym(span), Syms.integer(i)), found));
    }
    return values;
  }

  private Goal remainder(Goal goal, Sym call, Value from, int piece) {
    return goal.become(
        Kind.RANGE, new Compound(BETWEEN, context.sym(from), call.arg(1), call.arg(2)), piece);
  }

  /** The scope that some goals cut, if they come to the cut by builtins alone. */
  private @Nullable Scope testedFor(Goal goals) {
    Goal goal = goals;
    while (!goal.isCut() && goal.kind == Kind.CALL && isBuiltin(goal.term.deref(), 0)) {
      goal = goal.next;
    }
    return goal.isCut() ? goal.scope : null;
  }

  private boolean isBuiltin(Sym goal, int depth) {
    Functor functor = Syms.predicate(goal);
    if (functor == null) {
      return false;
    }
    Definition definition = procedures.definition(functor);
    return switch (definition.properties().laneForm()) {
      case CONJUNCTION ->
          isBuiltin(goal.arg(0), Syms.deeper(depth)) && isBuiltin(goal.arg(1), depth + 1);
      case NEGATION -> isBuiltin(goal.arg(0), Syms.deeper(depth));
      case BETWEEN -> false;
      default -> definition instanceof Definition.Native;
    };
  }

  private void expand(Goal goal, EngineVariable variable, Value low, Value count, long highest) {
    Goal goals =
        context.passes.isOn(Pass.HOISTING)
            ? new RangeHoisting(context, evaluator, procedures, variable).hoist(goal.next)
            : goal.next;
    if (low.isCell() && Cells.isSmall(highest)) {
      context.bind(variable, new MultiVariable(low.plusPosition(Math.max(highest, low.high()))));
    } else {
      Sym position = new MultiVariable(Value.of(0).plusPosition(count.high()));
      goals =
          goal.call(
              Compound.of("is", variable, Compound.of("+", context.sym(low), position)), goals);
    }
    context.probes.takeRange(goal, count, goals);
    exits.addRange(goals, relations.select(context.path.mask(), count, Value.of(0)));
  }

  private static boolean mayBeCut(Goal goals) {
    for (Goal goal = goals; goal != Goal.END; goal = goal.next) {
      if (goal.scope != null) {
        return goal.kind == Kind.CUT || goal.kind == Kind.CALL;
      }
    }
    return false;
  }

  private Value bound(Sym bound) {
    if (Syms.asInt(bound) == null
        && !(bound instanceof MultiVariable multi && multi.value().type() != Type.FLOAT)) {
      throw new NoLaneForm();
    }
    return evaluator.value(bound);
  }

  private static boolean isEndless(Sym bound) {
    return Syms.is(bound, Atom.of("inf")) || Syms.is(bound, Atom.of("infinite"));
  }
}
