package org.multilog.core.plan;

import java.util.HashSet;
import java.util.Set;
import org.multilog.core.arith.Comparison;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Free;
import org.multilog.core.plan.state.Sym.Multi;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Precision;
import org.multilog.core.term.Functor;

/**
 * Top-down dereferencing across a range. The tests that follow it are done before it as far as they
 * do not need its value, so a lane that fails one takes all its children along before they exist.
 *
 * <p>Only tests that can neither raise an error nor loop are passed, so no answer or error changes.
 */
final class Hoister {
  private static final Set<String> TOTAL =
      Set.of("+/2", "-/2", "*/2", "-/1", "abs/1", "min/2", "max/2");

  private final Trace trace;
  private final Evaluator evaluator;

  /** The variable that the range binds. */
  private final Free variable;

  Hoister(Trace trace, Evaluator evaluator, Free variable) {
    this.trace = trace;
    this.evaluator = evaluator;
    this.variable = variable;
  }

  /** What is left to do for each child. The path is narrowed to the lanes that may have any. */
  Goal hoist(Goal goal) {
    Sym term = goal.term.deref();
    Functor functor = term.functor();
    if (goal.kind != Kind.CALL || functor == null || trace.path.precision() == Precision.EXACT) {
      return goal;
    }
    if (functor == Functor.COMMA) {
      return hoist(goal.call(term.arg(0), goal.call(term.arg(1), goal.next)));
    }
    Comparison comparison = Comparison.of(functor);
    if (comparison == null || !isTotal(term.arg(0)) || !isTotal(term.arg(1))) {
      return goal;
    }
    if (!needsChild(term)) {
      trace.path.keep(evaluator.compare(comparison, term.arg(0), term.arg(1)));
      return hoist(goal.next);
    }
    Sym rest = new Compound(functor, fold(term.arg(0)), fold(term.arg(1)));
    return goal.call(rest, hoist(goal.next));
  }

  private Sym fold(Sym expression) {
    if (!(expression instanceof Compound compound)) {
      return expression;
    }
    if (!needsChild(expression)) {
      return evaluator.evaluate(expression);
    }
    Sym[] args = Syms.args(compound);
    for (int i = 0; i < args.length; i++) {
      args[i] = fold(args[i]);
    }
    return new Compound(compound.functor(), args);
  }

  private static boolean needsChild(Sym expression) {
    Set<Free> variables = new HashSet<>();
    Syms.addVariables(expression, variables);
    return !variables.isEmpty();
  }

  private boolean isTotal(Sym expression) {
    if (!(expression instanceof Compound compound)) {
      return Syms.asInt(expression) != null
          || expression == variable
          || (expression instanceof Multi multi && multi.value().isInteger());
    }
    boolean total = TOTAL.contains(compound.functor().toString()) && !compound.isConstant();
    for (int i = 0; total && i < compound.arity(); i++) {
      total = isTotal(compound.arg(i));
    }
    return total;
  }
}
