package org.multilog.core.plan.forms;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.multilog.core.arith.BinaryFunction;
import org.multilog.core.arith.Comparison;
import org.multilog.core.arith.UnaryFunction;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.Procedures;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.Precision;
import org.multilog.core.region.Definition;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.tuning.Pass;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Top-down dereferencing across a range. The arithmetic that follows it is done before it as far as
 * it does not need the range's value, so a lane that fails a test there takes all its descendants
 * along before they exist.
 *
 * <p>Only goals that can neither raise an error nor loop are passed, so no answer or error changes.
 */
public final class RangeHoisting {
  private static final Set<Object> TOTAL =
      Set.of(
          BinaryFunction.ADD,
          BinaryFunction.SUBTRACT,
          BinaryFunction.MULTIPLY,
          BinaryFunction.MIN,
          BinaryFunction.MAX,
          UnaryFunction.NEGATE,
          UnaryFunction.ABS);
  private static final Set<Object> DIVISIONS =
      Set.of(
          BinaryFunction.QUOTIENT,
          BinaryFunction.MODULO,
          BinaryFunction.REMAINDER,
          BinaryFunction.FLOOR_QUOTIENT);

  private final PlanningContext context;
  private final Evaluator evaluator;
  private final Procedures procedures;

  /** The variables that will be integers by the time the goal in hand runs. */
  private final Set<Sym> pending = new HashSet<>();

  private int passed;

  public RangeHoisting(
      PlanningContext context,
      Evaluator evaluator,
      Procedures procedures,
      EngineVariable variable) {
    this.context = context;
    this.evaluator = evaluator;
    this.procedures = procedures;
    pending.add(variable);
  }

  /** What is left to do for each child. The path is narrowed to the lanes that may have any. */
  public Goal hoist(Goal goal) {
    Sym term = goal.term.deref();
    Functor functor = term.functor();
    if (goal.kind != Kind.CALL
        || functor == null
        || context.path.precision() == Precision.EXACT
        || ++passed > PlannerTuning.MOST_NESTING) {
      return goal;
    }
    try {
      return switch (formOf(term)) {
        case CONJUNCTION -> hoist(goal.call(term.arg(0), goal.call(term.arg(1), goal.next)));
        case CALL ->
            functor.arity() == 1 && formOf(term.arg(0)) == LaneForm.BETWEEN
                ? hoist(goal.call(term.arg(0), goal.next))
                : goal;
        case BETWEEN ->
            isInteger(term.arg(0)) && isInteger(term.arg(1)) && defer(term.arg(2))
                ? goal.call(term, hoist(goal.next))
                : goal;
        case ARITHMETIC ->
            arithmetic(
                goal,
                term,
                ((Definition.Native) procedures.definition(functor)).builtin().functor());
        default -> goal;
      };
    } catch (NoLaneForm none) {
      return goal;
    }
  }

  private LaneForm formOf(Sym goal) {
    Functor functor = goal.functor();
    return functor == null ? LaneForm.NONE : procedures.definition(functor).properties().laneForm();
  }

  private Goal arithmetic(Goal goal, Sym term, Functor builtin) {
    Comparison comparison = Comparison.of(builtin);
    if (!isTotal(term.arg(1), 0)
        || !(comparison == null ? defer(term.arg(0)) : isTotal(term.arg(0), 0))) {
      return goal;
    }
    if (comparison == null || needsChild(term)) {
      Sym rest = new Compound(builtin, fold(term.arg(0)), fold(term.arg(1)));
      return goal.call(rest, hoist(goal.next));
    }
    context.passes.apply(Pass.HOISTING);
    context.path.keep(evaluator.compare(comparison, term.arg(0), term.arg(1)));
    return hoist(goal.next);
  }

  /**
   * Notes that a goal will bind a term to an integer, if it is a variable that nothing else binds.
   */
  private boolean defer(Sym term) {
    return Syms.isUnbound(term) && pending.add(term);
  }

  private Sym fold(Sym expression) {
    if (expression.functor() == null) {
      return expression;
    }
    if (!needsChild(expression) && context.passes.apply(Pass.HOISTING)) {
      return evaluator.evaluate(expression);
    }
    Sym[] args = Syms.args(expression);
    for (int i = 0; i < args.length; i++) {
      args[i] = fold(args[i]);
    }
    return new Compound(Objects.requireNonNull(expression.functor()), args);
  }

  private static boolean needsChild(Sym expression) {
    Set<EngineVariable> variables = new HashSet<>();
    Syms.addVariables(expression, variables);
    return !variables.isEmpty();
  }

  private boolean isTotal(Sym expression, int depth) {
    Functor functor = expression.functor();
    if (functor == null) {
      return isInteger(expression);
    }
    Object function = functor.arity() == 1 ? UnaryFunction.of(functor) : BinaryFunction.of(functor);
    if (function != null && DIVISIONS.contains(function)) {
      Int divisor = Syms.asInt(expression.arg(1));
      return divisor != null
          && divisor.value() != 0
          && isTotal(expression.arg(0), Syms.deeper(depth));
    }
    boolean total = function != null && TOTAL.contains(function);
    for (int i = 0; total && i < functor.arity(); i++) {
      total = isTotal(expression.arg(i), Syms.deeper(depth));
    }
    return total;
  }

  private boolean isInteger(Sym term) {
    return Syms.isInteger(term) || pending.contains(term);
  }
}
