package org.multilog.core.plan.exec;

import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.plan.exit.ExitBuilder;
import org.multilog.core.plan.path.DraftLimits;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.Scope;
import org.multilog.core.plan.state.Plan;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.profile.Cause;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Drafts the plan of one state in more ways than one, and takes the best. What the drafts learn
 * goes with this object, so no plan depends on which were made before it.
 */
public final class PlanSearch {
  private record Draft(SymbolicExecutor executor, ExitBuilder exits) {}

  /** The exits that a plan aims for: one register holds their bits. */
  private static final int MOST_EXITS = Integer.SIZE;

  private final PlannerResources resources;

  private final CallTablePolicy tablePolicy;

  /** Whether a test has proved too large, so that no more are trusted to fit. */
  private boolean wideTestFailed;

  public PlanSearch(PlannerResources resources) {
    this.resources = resources;

    tablePolicy = new CallTablePolicy(resources);
  }

  /** Takes in as many generators as leave the exits few and the program short. */
  public Plan plan(State state) {
    Draft wide;
    try {
      wide = draft(state, MOST_EXITS);
    } catch (TooComplex together) {
      // Paths that are too much for one plan may each fit a plan of their own.
      wide = null;
    }
    Draft chosen =
        wide == null || wide.executor.isOverBudgetAfterFanout() ? upToFirstGenerator(state) : wide;
    return chosen.exits.finish(state);
  }

  /** The plan of a state that is too complex for any other. */
  public Plan givingUp(State state) {
    ExitBuilder exits =
        resources.exits(resources.context(state.precision()), state.columns(), state.depth());
    exits.add(Goal.END.at(state.head().site()).giveUp(Cause.COMPLEX_TERMS));
    return exits.finish(state);
  }

  /** Ends at the first generator. */
  private Draft upToFirstGenerator(State state) {
    Draft narrow = draft(state, 1);
    if (!wideTestFailed && narrow.executor.isOverBudgetInWideTest()) {
      wideTestFailed = true;
      return draft(state, 1);
    }
    return narrow;
  }

  private Draft draft(State state, int fanout) {
    int tests = wideTestFailed ? PlannerTuning.SMALL_TEST : PlannerTuning.LARGE_TEST;
    DraftLimits limits =
        new DraftLimits(
            fanout,
            tests,
            PlannerTuning.LOOP_BUDGET,
            state.speculation(),
            PlannerTuning.PLAN_STEPS);
    Draft draft;
    int known;
    do {
      known = tablePolicy.discoveries();
      draft = draft(state, limits);
    } while (tablePolicy.discoveries() > known);
    return draft;
  }

  private Draft draft(State state, DraftLimits limits) {
    PlanningContext context = resources.context(state.precision());

    ExitBuilder exits = resources.exits(context, state.columns(), state.depth());
    SymbolicExecutor executor =
        new SymbolicExecutor(
            context, resources.procedures, exits, tablePolicy, state.depth(), limits);
    executor.run(thaw(state, context, new Sym[state.resolvent().variables()]));
    resources.counters.add(Count.ENGINE_STEPS, executor.steps());
    resources.counters.add(Count.DRAFTED_COST, context.path.graph().cost());
    resources.spend(executor.steps() + exits.nodes() + resources.builtinTables.takeCalls());
    return new Draft(executor, exits);
  }

  /** The goals of a state, with its variables put in some slots. */
  public static Goal thaw(State state, PlanningContext context, @Nullable Sym[] slots) {
    context.probes.lineage = state.resolvent().lineage();
    Goal goals = Goal.END;
    for (int i = state.steps().size() - 1; i >= 0; i--) {
      Step step = state.steps().get(i);
      Scope scope = step.scope() == 0 ? null : Scope.inherited(step.scope());
      goals =
          new Goal(
              step.kind(),
              context.instantiate(step.term(), slots),
              scope,
              step.detail(),
              null,
              step.site(),
              goals);
    }
    return goals;
  }
}
