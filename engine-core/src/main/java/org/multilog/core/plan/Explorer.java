package org.multilog.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.state.TooComplex;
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
final class Explorer {

  private static final Value ONCE = Value.of(1);

  private final Trace trace;
  private final Procedures procedures;
  private final Exits exits;
  private final Scopes scopes;
  private final Choices choices;
  private final Controls controls;
  private final Primitives primitives;
  private final Ranges ranges;
  private final Joins joins;
  private final Tabulator tabulator;

  private final Reach reach;

  private Sink sink;
  private int mostOutcomes = PlannerTuning.MOST_OUTCOMES;
  private int nesting;
  private int steps;

  Explorer(
      Trace trace,
      Procedures procedures,
      Exits exits,
      Tabulator tabulator,
      int depth,
      Reach reach) {
    this.tabulator = tabulator;
    this.reach = reach;
    this.trace = trace;
    this.procedures = procedures;
    this.exits = exits;
    scopes = new Scopes(trace, depth);
    sink = new Sink(trace, Goal.END, false);
    choices = new Choices(this, trace, scopes, reach);
    controls = new Controls(trace, scopes, choices, new Aggregator(this, trace, scopes, choices));
    Evaluator evaluator = new Evaluator(trace);

    ranges = new Ranges(this, trace, evaluator, procedures, exits);
    primitives =
        new Primitives(
            this, trace, new Builtins(trace, evaluator), ranges, exits, tabulator.builtins, reach);
    joins = new Joins(trace);
  }

  /** Follows every path through some goals until it rests or ends. */
  void run(@Nullable Goal goals) {
    nesting++;
    Goal goal = goals;
    while (goal != null && tabulator.arrive(goal, trace.path.graph().cost()) != sink.join) {
      steps++;
      Watch.poll();
      goal = step(goal);
    }
    if (goal != null) {
      sink.add(Outcome.Rest.ARRIVED, goal);
    }
    nesting--;
  }

  private @Nullable Goal step(Goal goal) {
    Sym term = goal.term.deref();
    trace.probes.arrive(goal, ONCE);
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
        reach.speculates() && trace.passes.apply(Pass.CLOSURE_DISPATCH)
            ? Closures.alternatives(trace, procedures, exits, goal)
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
    if (sink.catchesRecursion
        && goal.next == sink.join
        && Call.find(goal.caller, procedure) != null) {
      sink.add(Outcome.Rest.RECURSING, goal);
      return null;
    }
    FactTable table = procedure.tableFor(term);
    return table == null || !trace.passes.apply(Pass.FACT_TABLES)
        ? lookUp(goal, term, procedure)
        : choose(goal, joins.rows(goal, term, table, 0));
  }

  private @Nullable Goal laterClauses(Goal goal, Sym term) {
    Procedure procedure = procedure(term);
    FactTable table =
        procedure.size() > PlannerTuning.MOST_SOLUTIONS ? procedure.tableFor(term) : null;
    return table == null || !trace.passes.apply(Pass.FACT_TABLES)
        ? clauses(goal, term, procedure, goal.detail, true)
        : choose(goal, joins.rows(goal, term, table, goal.detail));
  }

  /** Answers a call from a table of its cases if there is one, and else from its clauses. */
  private @Nullable Goal lookUp(Goal goal, Sym term, Procedure procedure) {
    Call earlier = Call.find(goal.caller, procedure);

    if (!reach.speculates() || (earlier != null && earlier.keyed)) {
      return clauses(goal, term, procedure, 0, true);
    }
    KeyedCall keyed = KeyedCall.of(trace, term);
    if (keyed != null && tabulator.knows(procedure)) {
      CaseTable cases = tabulator.table(procedure, keyed, goal.next.isCut());
      if (cases != null && cases.serves(reach)) {
        return cases.answer(keyed, trace, exits) ? goal.next : null;
      }
    } else if (keyed != null) {
      tabulator.watch(goal.next, procedure, keyed, trace.path.graph().cost());
    }
    return clauses(goal, term, procedure, 0, keyed != null);
  }

  private @Nullable Goal clauses(
      Goal goal, Sym term, Procedure procedure, int from, boolean keyed) {
    int cost = trace.path.graph().cost();
    Call call = new Call(procedure, term, goal.caller, cost, keyed);
    // A test that left the plan would keep its lanes waiting. Most lists are short enough not to.
    boolean bounded =
        reach.speculates()
            && call.heapTurns > 0
            && goal.next.endsTestInPlan()
            && trace.passes.apply(Pass.HEAP_SEARCHES);
    if (bounded && call.heapTurns > reach.speculation().turns()) {
      exits.addOutwalking();
      return null;
    }

    if (isExhausted() || (!bounded && call.loopCost > reach.loopBudget())) {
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
    Clause clause = procedure(term).clause(goal.detail);
    Sym[] slots = new Sym[clause.slots];
    for (int i = 0; clause.head.functor() != null && i < clause.head.functor().arity(); i++) {
      if (!trace.unifier.match(clause.head.arg(i), term.arg(i), slots)) {
        return null;
      }
    }
    Sym[] body = new Sym[clause.body.size()];
    for (int i = 0; i < body.length; i++) {
      body[i] = trace.instantiate(clause.body.get(i), slots);
    }
    Goal goals = goal.next;
    for (int i = body.length - 1; i >= 0; i--) {
      Goal inside =
          clause.site == null ? goal : goal.at(clause.site.followedBy(body.length - 1 - i));
      goals = inside.call(body[i], clause.hasCut ? goal.scope : null, goals);
    }
    return trace.unifier.then(goals);
  }

  private @Nullable Goal row(Goal goal, Sym term) {
    FactTable table = Objects.requireNonNull(procedure(term.arg(0)).table());
    return joins.read(term, table, goal.detail) ? trace.unifier.then(goal.next) : null;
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
    return isAlone() || reach.loopsToTheEnd();
  }

  /** Ends the path at an exit. Gives null, as there is nothing to go on with. */
  @Nullable Goal suspend(Goal goals) {
    steps++;
    Goal later = scopes.escape(goals, sink.join);
    if (sink.join == Goal.END) {
      exits.add(later);
    } else {
      sink.add(Outcome.Rest.SUSPENDED, later);
    }
    return null;
  }

  Sink sink() {
    return sink;
  }

  /** Makes another sink the present one, and gives the one before. */
  Sink enter(Sink other) {
    Sink before = sink;
    sink = other;
    return before;
  }

  /** Whether the path is the only one that the plan has. */
  boolean isAlone() {
    return sink.join == Goal.END && scopes.height() == 0 && exits.size() == 0;
  }

  /** Whether the plan has hardly begun. */
  boolean isFresh() {
    return steps < PlannerTuning.FRESH_STEPS && choices.isSingle();
  }

  /** Whether paths should end at the next call. */
  boolean isExhausted() {
    return isOverBudget()
        || nesting > PlannerTuning.MOST_NESTING
        || sink.outcomes.size() >= mostOutcomes
        || exits.size() >= 2 * PlannerTuning.MOST_OUTCOMES;
  }

  private boolean isOverBudget() {
    return steps > reach.steps() || trace.path.graph().cost() > PlannerTuning.PLAN_COST;
  }

  /** Whether the budget ran out among the children of a generator, so that some were cut short. */
  boolean isLopsided() {
    return isOverBudget() && choices.hasFannedOut();
  }

  /** Whether the budget ran out in a test with very many paths. */
  boolean isSwamped() {
    return isOverBudget() && choices.widest() > PlannerTuning.SMALL_TEST;
  }

  int steps() {
    return steps;
  }
}
