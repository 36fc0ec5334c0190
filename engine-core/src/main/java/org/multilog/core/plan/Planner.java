package org.multilog.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.plan.exec.ControlPlanner;
import org.multilog.core.plan.exec.PlanSearch;
import org.multilog.core.plan.exec.PlannerResources;
import org.multilog.core.plan.exec.RangePlanner;
import org.multilog.core.plan.exit.ExitBuilder;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.Procedures;
import org.multilog.core.plan.path.SymImporter;
import org.multilog.core.plan.path.TableFields;
import org.multilog.core.plan.state.AnswerHistory;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.Exit.Link;
import org.multilog.core.plan.state.IntKey;
import org.multilog.core.plan.state.Plan;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.States;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.plan.value.Precision;
import org.multilog.core.profile.Cause;
import org.multilog.core.profile.Profile;
import org.multilog.core.profile.Site;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Program;
import org.multilog.core.region.ReadSet;
import org.multilog.core.spi.Builtin;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;
import org.multilog.core.tuning.Pass;
import org.multilog.core.tuning.PassManager;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Makes and keeps plans. Any thread may call it: what is known is read without a lock, and one
 * thread at a time plans.
 */
public final class Planner {

  private final Constants constants = new Constants();
  private final TableFields fields = new TableFields(constants);
  private final AnswerHistory history = new AnswerHistory();
  private final States states;
  private final Map<State, Map<IntKey, Exit>> sequels = new ConcurrentHashMap<>();
  private final Map<List<Object>, Set<IntKey>> shapes = new ConcurrentHashMap<>();
  private final Procedures procedures;
  private final Counters counters = new Counters();
  private final PlannerResources resources;
  private final ReadSet readSet;
  private final PassManager passes;
  private volatile boolean interrupted;

  public Planner(Program program, Set<Pass> without, @Nullable Profile profile) {
    passes = new PassManager(without);
    readSet = new ReadSet(program);
    // To look ahead at a predicate is not to rest on it, so this does not go through the read set.
    states = new States(constants, program);
    procedures = new Procedures(readSet, program, constants, profile);
    resources = new PlannerResources(procedures, fields, history, passes, counters);
  }

  /** The definitions that its plans rest on. */
  public ReadSet readSet() {
    return readSet;
  }

  public Constants constants() {
    return constants;
  }

  public PassManager passes() {
    return passes;
  }

  public AnswerHistory history() {
    return history;
  }

  /** The work that planning has taken so far, roughly in goals. */
  public long effort() {
    return resources.effort();
  }

  /** Adds to a query's counters what planning has done since the last report. */
  public void report(Counters query) {
    counters.moveTo(query);
    query.passes().addAll(passes.applied());
  }

  /** Whether the program still is what the plans assume, and it can make more of them. */
  public boolean isCurrent() {
    return !interrupted && readSet.changed().isEmpty();
  }

  /**
   * To be called before this thread is stopped by an exception, which may leave a plan half made.
   */
  public void noteInterruption() {
    if (Thread.holdsLock(this)) {
      interrupted = true;
    }
  }

  private void requireIntact() {
    if (interrupted) {
      throw new TooComplex(Cause.SLOWER, null);
    }
  }

  /**
   * The way into a region. An answer has a value for each variable of the goal, in their order.
   *
   * @param clauses the origin of each goal of the conjunction
   * @throws TooComplex if the goal cannot be a state
   */
  public synchronized Exit enter(Term goal, boolean counted, List<@Nullable Origin> clauses) {
    requireIntact();
    if (Terms.isCyclic(goal)) {
      throw new TooComplex();
    }
    PlanningContext context = resources.context(Precision.NARROW);
    SymImporter importer = new SymImporter(context);
    Sym body = importer.convert(goal);
    List<Sym> watched = new ArrayList<>();
    for (Var variable : counted ? List.<Var>of() : Terms.variables(goal)) {
      watched.add(importer.convert(variable));
    }
    Sym answer = counted ? Syms.TRUE : AnswerHistory.start(watched);
    Goal goals = Goal.END.control(Kind.ANSWER, answer, null, Goal.END);
    Exit exit =
        resources
            .exits(context, 0, 0)
            .freeze(ControlPlanner.withClauseFixed(place(body, clauses, goals)));
    if (link(exit).target().head().kind() == Kind.GIVE_UP) {
      throw new TooComplex();
    }
    return exit;
  }

  @SuppressWarnings(
      "ReferenceEquality") // A clause has one origin, and a record is slow to compare.
  private Goal place(Sym conjunction, List<@Nullable Origin> clauses, Goal end) {
    Site site = procedures.sites.of(clauses.get(0));
    int after = 0;
    while (after + 1 < clauses.size() && clauses.get(after + 1) == clauses.get(0)) {
      after++;
    }
    Goal here = end.at(site == null ? null : site.followedBy(after));
    return clauses.size() == 1
        ? here.call(conjunction, end)
        : here.call(
            conjunction.arg(0), place(conjunction.arg(1), clauses.subList(1, clauses.size()), end));
  }

  /** The plan of a state whose first goal is for a lane program. */
  public Plan plan(State state) {
    Plan plan = state.plan();
    return plan != null ? plan : make(state);
  }

  /**
   * The same for a subset. Too few lanes to loop over a range give its values lanes of their own.
   */
  public Plan plan(State state, int lanes) {
    Step head = state.head();
    boolean spreads =
        lanes < PlannerTuning.FEWEST_TO_LOOP
            && head.kind() == Kind.RANGE
            && head.detail() == RangePlanner.LOOPING;
    return plan(spreads ? state.spreadVariant(PlannerTuning.FIRST_PIECE) : state);
  }

  private synchronized Plan make(State state) {
    requireIntact();
    Plan plan = state.plan();
    if (plan != null) {
      return plan;
    }
    try {
      plan = new PlanSearch(resources).plan(state);
      states.link(plan.exits());
    } catch (TooComplex unfit) {
      plan = new PlanSearch(resources).givingUp(state);
    }
    counters.add(Count.PLANS, 1);
    state.setPlan(plan);
    return plan;
  }

  /** Where an exit leads now. */
  public Link link(Exit exit) {
    Link link = exit.link();
    return link != null ? link : relink(exit);
  }

  private synchronized Link relink(Exit exit) {
    requireIntact();
    states.link(List.of(exit));
    return Objects.requireNonNull(exit.link());
  }

  /** The builtin that a state calls lane by lane. */
  public Builtin builtin(State state) {
    Functor functor = Objects.requireNonNull(Syms.predicate(state.head().term()));
    return ((Definition.Native) procedures.definition(functor)).builtin();
  }

  /**
   * Whether the first goal of a state has given results of so many shapes that they are best flat.
   */
  public boolean wantsFlatResults(State state) {
    return shapes.getOrDefault(place(state), Set.of()).size() > PlannerTuning.MOST_RESULT_SHAPES;
  }

  /** Something that the states which stand at one place of a program are likely to share. */
  private static List<Object> place(State state) {
    List<Object> place = new ArrayList<>();
    for (Step step : state.steps().subList(0, Math.min(2, state.steps().size()))) {
      place.add(Objects.requireNonNullElse(step.term().functor(), Functor.COMMA));
    }
    return place;
  }

  /** The exit for a lane whose first goal the machine has done, with these results. */
  public Exit sequel(State state, LaneResults results) {
    Map<IntKey, Exit> known = sequels.get(state);
    Exit exit = known == null ? null : known.get(results.shape());
    return exit != null ? exit : makeSequel(state, results);
  }

  private synchronized Exit makeSequel(State state, LaneResults results) {
    requireIntact();
    PlanningContext context = resources.context(Precision.NARROW);
    Sym[] slots = new Sym[state.resolvent().variables()];
    Goal done = PlanSearch.thaw(state, context, slots);
    List<Sym> terms = results.decode(context, state.columns());
    Goal goals =
        switch (results.role()) {
          case SOLUTION -> {
            for (int i = 0; i < terms.size(); i++) {
              context.bind((EngineVariable) slots[i], terms.get(i));
            }
            yield done.next;
          }
          case BALL -> done.become(Kind.THROW, terms.get(0), 0);
          case MORE ->
              done.become(
                  Kind.EACH,
                  done.term,
                  (int) Objects.requireNonNull(Syms.asInt(terms.get(0))).value());
          case GOAL -> {
            Sym[] args = Syms.args(done.term);
            args[0] = terms.get(0);
            yield args[0] instanceof MultiVariable
                ? done.giveUp(Cause.STRANGE_GOAL)
                : done.call(Compound.of("call", args), done.next);
          }
          case VALUE ->
              done.kind == Kind.HANDLER
                  ? ControlPlanner.recovery(done, terms.get(0), results.thrower())
                  : done.call(
                      new Compound(Functor.EQUALS, done.term.arg(0), terms.get(0)), done.next);
          case GIVE_UP -> done.giveUp(Cause.COMPLEX_TERMS);
        };
    // A lane that has waited leaves its scope, unless a later goal still acts on that.
    int depth = done.kind.waits() ? state.head().scope() - 1 : state.depth();
    for (Step later : state.steps().subList(1, state.steps().size())) {
      depth = Math.max(depth, later.scope());
    }
    ExitBuilder exits = resources.exits(context, state.columns() + results.cells().size(), depth);
    // Only a plan can count survivors, so for a profile one runs before an answer.
    boolean survives = goals.kind == Kind.ANSWER && context.probes.lineage.outer() != null;
    Exit exit = exits.freeze(survives ? goals.call(Syms.TRUE, goals) : goals);
    resources.spend(exits.nodes());
    shapes.putIfAbsent(place(state), ConcurrentHashMap.newKeySet());
    Objects.requireNonNull(shapes.get(place(state))).add(results.shape().copy());
    sequels.putIfAbsent(state, new ConcurrentHashMap<>());
    Objects.requireNonNull(sequels.get(state)).put(results.shape().copy(), exit);
    return exit;
  }
}
