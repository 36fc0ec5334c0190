package org.multilog.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.value.Value;
import org.multilog.core.region.Definition;
import org.multilog.core.spi.Effect;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Watch;
import org.multilog.core.tuning.Pass;

/**
 * Runs the goals of a state symbolically, depth first as Prolog would, with a mask of lanes in the
 * place of one environment. Each path ends by failing or at an exit.
 */
final class Explorer {
  /** The cost at which a lane program is long enough. */
  static final int MOST_COST = 6000;

  private static final int FRESH_STEPS = 16;
  private static final int MOST_OUTCOMES = 72;

  /** The same for the solutions of an aggregate, which do not become exits. */
  private static final int MOST_SOLUTIONS = 256;

  /**
   * More clauses than a plan has room for. The last alternative stands for all that follow them.
   */
  private static final int MOST_CANDIDATES = 256;

  private static final int FEW_EXITS = 12;
  private static final int MOST_NESTING = 120;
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
  private final Gates gates;
private final Reach reach;

  private Sink sink;
  private int mostOutcomes = MOST_OUTCOMES;
  private int nesting;
  private int steps;

  Explorer(
      Trace trace,
      Procedures procedures,
      Exits exits,
      Tabulator tabulator, Gates gates, int depth,
      Reach reach) {
    this.tabulator = tabulator;
    this.reach = reach; this.gates = gates;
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
    while (goal != null && arrive(goal) != sink.join) {
      steps++;
      Watch.poll();
      goal = step(goal);
    }
    if (goal != null) {
      sink.add(Outcome.Rest.ARRIVED, goal);
    }
    nesting--;
  }

  private Goal arrive(Goal goal) {
    if (goal.meter != null) {
      gates.arrive(goal, trace.path.graph().cost(), choices.fanout());
    }
    if (goal.watch != null) {
      tabulator.arrive(goal.watch, trace.path.graph().cost(), goal.isCut());
    }
    return goal;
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
    if (definition instanceof Definition.Control control && control.effect() == Effect.PURE) {
      Functor tested = Controls.tested(term);
      return tested != null && stops(goal, tested)
          ? suspend(goal)
          : controls.call(goal, term, functor);
    }
    return invoke(
        goal.site == null ? goal : goal.at(goal.site.calling(functor)), term, functor, definition);
  }

  private boolean stops(Goal goal, Object test) {
    return gates.stops(goal, test, trace.path.graph().cost(), choices.fanout()) && trace.passes.apply(Pass.DUPLICATION_LIMIT);
  }

  private @Nullable Goal closure(Goal goal) {
    List<Goal> known =
        reach.walk() > 0 && trace.passes.apply(Pass.CLOSURE_DISPATCH) ? Closures.alternatives(trace, procedures, exits, goal) : null;
    return known == null ? suspend(goal) : choose(goal.become(Kind.CALL, goal.term, 0), known);
  }

  private @Nullable Goal invoke(Goal goal, Sym term, Functor functor, Definition definition) {
    if (definition instanceof Definition.Native found && found.builtin().effect() == Effect.PURE) {
      return primitives.builtin(goal, term, found.builtin());
    }
    Goal next = primitives.library(goal, term, functor);
    if (next != goal) {
      return next;
    }
    Procedure procedure = procedures.procedure(functor);
    if (procedure == null) {
      return goal.giveUp(Procedures.objection(definition));
    }
    if (sink.catchesRecursion
        && goal.next == sink.join
        && Call.find(goal.caller, procedure) != null) {
      sink.add(Outcome.Rest.RECURSING, goal);
      return null;
    }
    FactTable table = procedure.tableFor(term);
    return table == null || !trace.passes.apply(Pass.FACT_TABLES) ? lookUp(goal, term, procedure)
        : choose(goal, joins.rows(goal, term, table, 0));
  }

  private @Nullable Goal laterClauses(Goal goal, Sym term) {
    Procedure procedure = procedure(term);
    FactTable table = procedure.size() > MOST_CANDIDATES ? procedure.tableFor(term) : null;
    return table == null || !trace.passes.apply(Pass.FACT_TABLES) ? clauses(goal, term, procedure, goal.detail, true)
        : choose(goal, joins.rows(goal, term, table, goal.detail));
  }

  /** Answers a call from a table of its cases if there is one, and else from its clauses. */
  private @Nullable Goal lookUp(Goal goal, Sym term, Procedure procedure) {
    Call earlier = Call.find(goal.caller, procedure);
    if (earlier == null && stops(goal, procedure)) {
      return suspend(goal);
    }
    if (reach.walk() == 0 || (earlier != null && earlier.keyed)) {
      return clauses(goal, term, procedure, 0, true);
    }
    KeyedCall keyed = KeyedCall.of(trace, term);
    if (keyed != null && tabulator.knows(procedure)) {
      CaseTable cases = tabulator.table(procedure, keyed, goal.next.isCut());
      if (cases != null && cases.serves(reach)) {
        return cases.answer(keyed, trace, exits) ? goal.next : null;
      }
    } else if (keyed != null && goal.next.watch == null) {
      goal.next.watch = new Tabulator.Watch(procedure, keyed, trace.path.graph().cost());
    }
    return clauses(goal, term, procedure, 0, keyed != null);
  }

  private @Nullable Goal clauses(
      Goal goal, Sym term, Procedure procedure, int from, boolean keyed) {
    int cost = trace.path.graph().cost();
    Call call = new Call(procedure, term, goal.caller, cost, keyed);
    // A test that left the plan would keep its lanes waiting. Most lists are short enough not to.
    boolean bounded = reach.walk() > 0 && call.heapTurns > 0 && goal.next.endsTestInPlan() && trace.passes.apply(Pass.BOUNDED_WALKS);
    if (bounded && call.heapTurns > reach.walk()) {
      exits.addOutwalking();
      return null;
    }
    if (!bounded) {
      exits.addTurn(call.earlierLoopCost, call.loopCost);
    }
    if (isExhausted() || (!bounded && call.loopCost > reach.loopBudget())) {
      return suspend(goal);
    }
    int outside = scopes.serial();
    Scope scope = scopes.open(null);
    List<Goal> candidates = new ArrayList<>();
    for (int i = from; i < procedure.size() && candidates.size() <= MOST_CANDIDATES; i++) {
      Watch.step(i);
      if (procedure.clause(i).mayMatch(term)) {
        candidates.add(
            candidates.size() < MOST_CANDIDATES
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
    mostOutcomes = MOST_SOLUTIONS;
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
    return steps < FRESH_STEPS && choices.isSingle();
  }

  /** Whether paths should end at the next call. */
  boolean isExhausted() {
    return isOverBudget()
        || nesting > MOST_NESTING
        || sink.outcomes.size() >= mostOutcomes
        || exits.size() >= 2 * MOST_OUTCOMES;
  }

  private boolean isOverBudget() {
    return steps > reach.steps() || trace.path.graph().cost() > MOST_COST;
  }

  /** Whether the budget ran out among the children of a generator, so that some were cut short. */
  boolean isLopsided() {
    return isOverBudget() && choices.hasFannedOut();
  }

  /** Whether the budget ran out in a test with very many paths. */
  boolean isSwamped() {
    return isOverBudget() && choices.widest() > Reach.SMALL_TEST;
  }

  /** Whether more paths were foreseen than survived, so that one more generator might fit. */
  boolean hasRoom() {
    return choices.wasLimited() && exits.size() <= FEW_EXITS && steps < reach.steps() / FEW_EXITS;
  }

  int steps() {
    return steps;
  }
}
