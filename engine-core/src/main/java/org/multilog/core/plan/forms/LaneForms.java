package org.multilog.core.plan.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Comparison;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.MultiUnifier;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.SymImporter;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.Path;
import org.multilog.core.plan.value.Value;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.ColumnBuiltin;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * Plans calls of pure builtins. One with a lane form becomes part of the lane program, one on
 * engine terms alone is run here and now, and any other is left to be run lane by lane.
 */
public final class LaneForms {

  private final PlanningContext context;
  private final Evaluator evaluator;
  private final InspectionForms inspection;

  public LaneForms(PlanningContext context, Evaluator evaluator) {
    this.context = context;
    this.evaluator = evaluator;
    inspection = new InspectionForms(context);
  }

  /** The goals after a call, or null if no lane is left. */
  public @Nullable Goal call(Goal goal, Sym call, Builtin builtin) {
    if (builtin instanceof ColumnBuiltin) {
      return goal.become(Kind.EACH, call, 0);
    }
    if (builtin.properties().laneForm() == LaneForm.ARITHMETIC) {
      return calculate(goal, call, Comparison.of(builtin.functor()));
    }
    try {
      return inLanes(call, builtin) ? context.unifier.then(goal.next) : null;
    } catch (NoLaneForm none) {
      return goal.become(Kind.EACH, call, 0);
    }
  }

  /** Compares, or with no comparison assigns. */
  private @Nullable Goal calculate(Goal goal, Sym call, @Nullable Comparison comparison) {
    Path.Checks checks = context.path.checks();
    Sym assignment;
    try {
      if (comparison != null) {
        return keep(evaluator.compare(comparison, call.arg(0), call.arg(1))) ? goal.next : null;
      }
      assignment = evaluator.assignment(call.arg(0), call.arg(1));
    } catch (NoLaneForm none) {
      context.path.revertTo(checks);
      return goal.become(Kind.EACH, call, 0);
    }
    if (assignment.functor() != Functor.EQUALS) {
      return goal.call(assignment, goal.next);
    }
    return context.unifier.unify(assignment.arg(0), assignment.arg(1))
        ? context.unifier.then(goal.next)
        : null;
  }

  private boolean inLanes(Sym call, Builtin builtin) {
    MultiUnifier unifier = context.unifier;
    LaneForm form = builtin.properties().laneForm();
    return switch (form) {
      case UNIFY -> unifier.unify(call.arg(0), call.arg(1));
      case NOT_UNIFIABLE -> keepOthers(unifier.test(call.arg(0), call.arg(1), true));
      case IDENTICAL -> keep(unifier.test(call.arg(0), call.arg(1), false));
      case NOT_IDENTICAL -> keepOthers(unifier.test(call.arg(0), call.arg(1), false));

      case FREE_VARIABLES -> freeVariables(call, builtin);
      default ->
          hasColumns(call, 0) ? onColumns(form, call, builtin) : onEngineTerms(call, builtin);
    };
  }

  private boolean onColumns(LaneForm form, Sym call, Builtin builtin) {
    return switch (form) {
      case BEFORE -> keep(before(call.arg(0), call.arg(1)));
      case AFTER -> keep(before(call.arg(1), call.arg(0)));
      case NOT_AFTER -> keepOthers(before(call.arg(1), call.arg(0)));
      case NOT_BEFORE -> keepOthers(before(call.arg(0), call.arg(1)));
      case COMPARE -> compare(call);

      case PHRASE_GOAL -> nonterminal(call, builtin);
      default -> inspection.call(form, call);
    };
  }

  /** Columns are ground, so for all lanes at once, each can be a variable of the template. */
  private boolean freeVariables(Sym call, Builtin builtin) {
    Map<EngineVariable, Sym> columns = new LinkedHashMap<>();
    Sym[] args = Syms.args(withoutColumns(call, columns, 0));
    args[0] = new Compound(Functor.MINUS, args[0], Syms.list(new ArrayList<>(columns.keySet())));
    return onEngineTerms(new Compound(builtin.functor(), args), builtin, columns);
  }

  /** Translation looks neither into a nonterminal, nor beyond the first cell of a list. */
  private boolean nonterminal(Sym call, Builtin builtin) {
    Sym written = call.arg(0);
    while (written.functor() == ModuleNames.QUALIFIED && written.arg(0).isConstant()) {
      written = written.arg(1);
    }
    Functor body = written.functor();
    boolean plain = written.isConstant() || (body != null && body.name().name().matches("\\w+"));
    if (!plain || Syms.differsByLane(call.arg(1)) || Syms.differsByLane(call.arg(2))) {
      throw new NoLaneForm();
    }
    Map<EngineVariable, Sym> columns = new LinkedHashMap<>();
    return onEngineTerms(withoutColumns(call, columns, 0), builtin, columns);
  }

  /** Runs a call in which variables stand for columns, and then puts the columns back. */
  private boolean onEngineTerms(Sym call, Builtin builtin, Map<EngineVariable, Sym> columns) {
    boolean solved = onEngineTerms(call, builtin);
    for (Map.Entry<EngineVariable, Sym> column : columns.entrySet()) {
      context.bind(column.getKey(), column.getValue());
    }
    return solved;
  }

  /** A term with a new variable in the place of each column. */
  private Sym withoutColumns(Sym term, Map<EngineVariable, Sym> columns, int depth) {
    if (term instanceof MultiVariable) {
      EngineVariable variable = context.variable(null);
      columns.put(variable, term);
      return variable;
    }
    if (Syms.differsByLane(term)) {
      throw new NoLaneForm();
    }
    if (term.isConstant() || !(term instanceof Compound compound)) {
      return term;
    }
    Sym[] args = Syms.args(compound);
    for (int i = 0; i < args.length; i++) {
      args[i] = withoutColumns(args[i], columns, Syms.deeper(depth));
    }
    return new Compound(compound.functor(), args);
  }

  private boolean keep(Mask condition) {
    return context.path.keep(condition);
  }

  private boolean keepOthers(Mask condition) {
    return keep(context.logic.not(condition));
  }

  private Mask before(Sym left, Sym right) {
    return new TermOrdering(context, left, right).before();
  }

  private boolean compare(Sym call) {
    Sym order = call.arg(0);
    if (!Syms.isUnbound(order)) {
      throw new NoLaneForm();
    }
    TermOrdering ordering = new TermOrdering(context, call.arg(1), call.arg(2));
    Value rest = context.relations.select(ordering.same(), atom("="), atom(">"));
    Value result = context.relations.select(ordering.before(), atom("<"), rest);
    return context.unifier.unify(order, context.sym(result));
  }

  private Value atom(String name) {
    return context.value(new Ground(Atom.of(name)));
  }

  private static boolean hasColumns(Sym term, int depth) {
    Sym rest = term;
    for (int length = 0; rest instanceof Compound compound && !rest.isConstant(); length++) {
      int last = compound.arity() - 1;
      for (int i = 0; i < last; i++) {
        if (hasColumns(compound.arg(i), Syms.deeper(depth))) {
          return true;
        }
      }
      rest = compound.arg(last);
      Syms.checkLength(length);
    }
    return Syms.differsByLane(rest);
  }

  private boolean onEngineTerms(Sym call, Builtin builtin) {
    Map<EngineVariable, Var> variables = new LinkedHashMap<>();
    Term[] args =
        Syms.toTerm(call, variables) instanceof Struct struct ? struct.args() : new Term[0];
    try {
      if (builtin.dependsOnIdentity(args)) {
        throw new NoLaneForm();
      }
      if (!PureCallContext.solveOnce(builtin, args.clone())) {
        return false;
      }
    } catch (PrologError | TooComplex later) {
      throw new NoLaneForm();
    }
    SymImporter importer = new SymImporter(context);
    for (Map.Entry<EngineVariable, Var> entry : variables.entrySet()) {
      importer.identify(entry.getValue(), entry.getKey());
    }
    for (Map.Entry<EngineVariable, Var> entry : variables.entrySet()) {
      if (entry.getValue().deref() != entry.getValue()) {
        context.bind(entry.getKey(), importer.convert(entry.getValue()));
      }
    }
    return true;
  }
}
