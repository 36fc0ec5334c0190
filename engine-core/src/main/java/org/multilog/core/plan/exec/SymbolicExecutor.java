package org.multilog.core.plan.exec;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.exit.ExitBuilder;
import org.multilog.core.plan.forms.ClosureDispatch;
import org.multilog.core.plan.forms.Evaluator;
import org.multilog.core.plan.forms.LaneForms;
import org.multilog.core.plan.merge.JoinPoint;
import org.multilog.core.plan.path.CallChain;
import org.multilog.core.plan.path.DraftLimits;
import org.multilog.core.plan.path.FactTable;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.Outcome;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.Procedure;
import org.multilog.core.plan.path.Procedures;
import org.multilog.core.plan.path.Scope;
import org.multilog.core.plan.path.Scopes;
import org.multilog.core.plan.path.SymClause;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.tables.CaseTable;
import org.multilog.core.plan.tables.FactLookup;
import org.multilog.core.plan.tables.KeyedCall;
import org.multilog.core.plan.value.Value;
import org.multilog.core.region.Definition;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Watch;
import org.multilog.core.tuning.Pass;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Runs the goals of a state symbolically, depth first as Prolog would, with a mask of lanes in the
 * place of one environment. Each path ends by failing or at an exit.
 */
final class SymbolicExecutor {

  private static final Value ONCE = Value.of(1);

  private final PlanningContext context;
  private final Procedures procedures;
  private final ExitBuilder exits;
  private final Scopes scopes;
  private final ChoicePlanner choices;
  private final ControlPlanner controls;
  private final BuiltinPlanner primitives;
  private final RangePlanner ranges;
  private final FactLookup joins;
  private final CallTablePolicy tablePolicy;

  private final DraftLimits limits;

  private JoinPoint joinPoint;
  private int mostOutcomes = PlannerTuning.MOST_OUTCOMES;
  private int nesting;
  private int steps;

  SymbolicExecutor(
      PlanningContext context,
      Procedures procedures,
      ExitBuilder exits,
      CallTablePolicy tablePolicy,
      int depth,
      DraftLimits limits) {
    this.tablePolicy = tablePolicy;
    this.limits = limits;
    this.context = context;
    this.procedures = procedures;
    this.exits = exits;
    scopes = new Scopes(context, depth);
    joinPoint = new JoinPoint(context, Goal.END, false);
    choices = new ChoicePlanner(this, context, scopes, limits);
    controls =
        new ControlPlanner(
            context, scopes, choices, new AggregatePlanner(this, context, scopes, choices));
    Evaluator evaluator = new Evaluator(context);

    ranges = new RangePlanner(this, context, evaluator, procedures, exits);
    primitives =
        new BuiltinPlanner(
            this,
            context,
            new LaneForms(context, evaluator),
            ranges,
            exits,
            tablePolicy.builtins,
            limits);
    joins = new FactLookup(context);
  }

  /** Follows every path through some goals until it rests or ends. */
  void run(@Nullable Goal goals) {
    nesting++;
    Goal goal = goals;
    while (goal != null
        && tablePolicy.arrive(goal, context.path.graph().cost()) != joinPoint.join) {
      steps++;
      Watch.poll();
      goal = step(goal);
    }
    if (goal != null) {
      joinPoint.add(Outcome.Rest.ARRIVED, goal);
    }
    nesting--;
  }

  private @Nullable Goal step(Goal goal) {
    Sym term = goal.term.deref();
    context.probes.arrive(goal, ONCE);
    return switch (goal.kind) {
      case CALL -> call(goal, term);
      case CLAUSES -> laterClauses(goal, term);
      case CLAUSE -> resolve(goal, term);
      case RANGE -> ranges.between(goal, term);
      case ROW -> row(goal, term);
      case CUT -> cut(goal, Objects.requireNonNull(goal.scope));
      case LEAVE, HOLD -> goal.next;
      case HANDLER -> null;
      case CLOSURE -> closure(goal);
      case EACH, WAIT, THROW, COLLECT, RESULTS, ANSWER, GIVE_UP -> suspend(goal);
    };
  }

  private @Nullable Goal call(Goal goal, Sym term) {
    Functor functor = Syms.predicate(term);
    if (functor == null) {
      return controls.closure(goal, Compound.of("call", term));
    }
    if (Syms.is(term, Atom.CUT)) {
      return goal.scope == null ? goal.next : goal.cut(goal.scope, goal.next);
    }
    Definition definition = procedures.definition(functor);
    PredicateProperties properties = definition.properties();
    if (definition instanceof Definition.Control && properties.isPure()) {
      return controls.call(goal, term, properties.laneForm());
    }
    return invoke(
        goal.site == null ? goal : goal.at(goal.site.calling(functor)), term, functor, definition);
  }

  private @Nullable Goal closure(Goal goal) {
    List<Goal> known =
        limits.speculates() && context.passes.apply(Pass.CLOSURE_DISPATCH)
            ? ClosureDispatch.alternatives(context, procedures, exits, goal)
            : null;
    return known == null ? suspend(goal) : choose(goal.become(Kind.CALL, goal.term, 0), known);
  }

  private @Nullable Goal invoke(Goal goal, Sym term, Functor functor, Definition definition) {
    if (definition instanceof Definition.Native found && found.builtin().effect() == Effect.PURE) {
      return primitives.builtin(goal, term, found);
    }
    Goal next = primitives.library(goal, term, definition.properties().laneForm());
    if (next != goal) {
      return next;
    }
    Procedure procedure = procedures.procedure(functor);
    if (procedure == null) {
      return goal.become(
          Kind.GIVE_UP,
          new Ground(Atom.of(functor.toString())),
          Procedures.objection(definition).code());
    }
    if (joinPoint.catchesRecursion
        && goal.next == joinPoint.join
        && CallChain.find(goal.caller, procedure) != null) {
      joinPoint.add(Outcome.Rest.RECURSING, goal);
      return null;
    }
    FactTable table = procedure.tableFor(term);
    return table == null || !context.passes.apply(Pass.FACT_TABLES)
        ? lookUp(goal, term, procedure)
        : choose(goal, joins.rows(goal, term, table, 0));
  }

  private @Nullable Goal laterClauses(Goal goal, Sym term) {
    Procedure procedure = procedure(term);
    FactTable table =
        procedure.size() > PlannerTuning.MOST_SOLUTIONS ? procedure.tableFor(term) : null;
    return table == null || !context.passes.apply(Pass.FACT_TABLES)
        ? clauses(goal, term, procedure, goal.detail, true)
        : choose(goal, joins.rows(goal, term, table, goal.detail));
  }

  /** Answers a call from a table of its cases if there is one, and else from its clauses. */
  private @Nullable Goal lookUp(Goal goal, Sym term, Procedure procedure) {
    CallChain earlier = CallChain.find(goal.caller, procedure);

    if (!limits.speculates() || (earlier != null && earlier.keyed)) {
      return clauses(goal, term, procedure, 0, true);
    }
    KeyedCall keyed = KeyedCall.of(context, term);
    if (keyed != null && tablePolicy.knows(procedure)) {
      CaseTable cases = tablePolicy.table(procedure, keyed, goal.next.isCut());
      if (cases != null && cases.serves(limits)) {
        return cases.answer(keyed, context, exits) ? goal.next : null;
      }
    } else if (keyed != null) {
      tablePolicy.watch(goal.next, procedure, keyed, context.path.graph().cost());
    }
    return clauses(goal, term, procedure, 0, keyed != null);
  }

  private @Nullable Goal clauses(
      Goal goal, Sym term, Procedure procedure, int from, boolean keyed) {
    int cost = context.path.graph().cost();
    CallChain call = new CallChain(procedure, term, goal.caller, cost, keyed);
    // A test that left the plan would keep its lanes waiting. Most lists are short enough not to.
    boolean bounded =
        limits.speculates()
            && call.heapTurns > 0
            && goal.next.endsTestInPlan()
            && context.passes.apply(Pass.HEAP_SEARCHES);
    if (bounded && call.heapTurns > limits.speculation().turns()) {
      exits.deoptimise();
      return null;
    }

    if (isExhausted() || (!bounded && call.loopCost > limits.loopBudget())) {
      return suspend(goal);
    }
    int outside = scopes.serial();
    Scope scope = scopes.open(null);
    List<Goal> candidates = new ArrayList<>();
    for (int i = from;
        i < procedure.size() && candidates.size() <= PlannerTuning.MOST_SOLUTIONS;
        i++) {
      Watch.step(i);
      if (procedure.clause(i).mayMatch(term)) {
        candidates.add(
            candidates.size() < PlannerTuning.MOST_SOLUTIONS
                ? new Goal(Kind.CLAUSE, term, scope, i, call, goal.site, goal.next)
                : goal.become(Kind.CLAUSES, term, i));
      }
    }
    return choices.choose(goal, candidates, outside);
  }

  private @Nullable Goal resolve(Goal goal, Sym term) {
    SymClause clause = procedure(term).clause(goal.detail);
    Sym[] slots = new Sym[clause.slots];
    for (int i = 0; clause.head.functor() != null && i < clause.head.functor().arity(); i++) {
      if (!context.unifier.match(clause.head.arg(i), term.arg(i), slots)) {
        return null;
      }
    }
    Sym[] body = new Sym[clause.body.size()];
    for (int i = 0; i < body.length; i++) {
      body[i] = context.instantiate(clause.body.get(i), slots);
    }
    Goal goals = goal.next;
    for (int i = body.length - 1; i >= 0; i--) {
      Goal inside =
          clause.site == null ? goal : goal.at(clause.site.followedBy(body.length - 1 - i));
      goals = inside.call(body[i], clause.hasCut ? goal.scope : null, goals);
    }
    return context.unifier.then(goals);
  }

  private @Nullable Goal row(Goal goal, Sym term) {
    FactTable table = Objects.requireNonNull(procedure(term.arg(0)).table());
    return joins.read(term, table, goal.detail) ? context.unifier.then(goal.next) : null;
  }

  private @Nullable Goal cut(Goal goal, Scope scope) {
    scopes.cut(scope);
    // The scope of an earlier plan also holds other lanes, which only the machine can see.
    return scope.isInherited() ? suspend(goal) : goal.next;
  }

  private Procedure procedure(Sym call) {
    Procedure procedure = procedures.procedure(Objects.requireNonNull(Syms.predicate(call)));
    if (procedure == null) {
      throw new TooComplex();
    }
    return procedure;
  }

  /** Plans a choice that has no scope of its own. */
  @Nullable Goal choose(Goal origin, List<Goal> alternatives) {
    return choices.choose(origin, alternatives, scopes.serial());
  }

  /** Follows every path through a goal as far as the next, and goes on with none of them. */
  List<Outcome> enumerate(Goal goal) {
    int before = mostOutcomes;
    mostOutcomes = PlannerTuning.MOST_SOLUTIONS;
    List<Outcome> outcomes = choices.enumerate(goal);
    mostOutcomes = before;
    return outcomes;
  }

  /** Whether a loop over a range may take another turn here. */
  boolean mayLoop() {
    return isAlone() || limits.loopsToTheEnd();
  }

  /** Ends the path at an exit. Gives null, as there is nothing to go on with. */
  @Nullable Goal suspend(Goal goals) {
    steps++;
    Goal later = scopes.escape(goals, joinPoint.join);
    if (joinPoint.join == Goal.END) {
      exits.add(later);
    } else {
      joinPoint.add(Outcome.Rest.SUSPENDED, later);
    }
    return null;
  }

  JoinPoint joinPoint() {
    return joinPoint;
  }

  /** Makes another join point the present one, and gives the one before. */
  JoinPoint enter(JoinPoint other) {
    JoinPoint before = joinPoint;
    joinPoint = other;
    return before;
  }

  /** Whether the path is the only one that the plan has. */
  boolean isAlone() {
    return joinPoint.join == Goal.END && scopes.height() == 0 && exits.size() == 0;
  }

  /** Whether the plan has hardly begun. */
  boolean isFresh() {
    return steps < PlannerTuning.FRESH_STEPS && choices.isSingle();
  }

  /** Whether paths should end at the next call. */
  boolean isExhausted() {
    return isOverBudget()
        || nesting > PlannerTuning.MOST_NESTING
        || joinPoint.outcomes.size() >= mostOutcomes
        || exits.size() >= 2 * PlannerTuning.MOST_OUTCOMES;
  }

  private boolean isOverBudget() {
    return steps > limits.steps() || context.path.graph().cost() > PlannerTuning.PLAN_COST;
  }

  /** Whether the budget ran out among the children of a generator, so that some were cut short. */
  boolean isOverBudgetAfterFanout() {
    return isOverBudget() && choices.hasFannedOut();
  }

  /** Whether the budget ran out in a test with very many paths. */
  boolean isOverBudgetInWideTest() {
    return isOverBudget() && choices.widest() > PlannerTuning.SMALL_TEST;
  }

  int steps() {
    return steps;
  }
}
