package org.multilog.core.plan;

import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters.Count;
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
final class PlanSearch {
  private record Draft(Explorer explorer, Exits exits) {}

  /** The exits that a plan aims for: one register holds their bits. */
  private static final int MOST_EXITS = Integer.SIZE;

  private final Drafter drafter;

  private final Tabulator tabulator;

  /** Whether a test has proved too large, so that no more are trusted to fit. */
  private boolean swamped;

  PlanSearch(Drafter drafter) {
    this.drafter = drafter;

    tabulator = new Tabulator(drafter);
  }

  /** Takes in as many generators as leave the exits few and the program short. */
  Plan plan(State state) {
    try {
      Draft wide = draft(state, MOST_EXITS);
      if (!wide.explorer.isLopsided()) {
        return wide.exits.finish(state);
      }
    } catch (TooComplex together) {
      // Paths that are too much for one plan may each fit a plan of their own.
      return lean(state).exits.finish(state);
    }
    return lean(state).exits.finish(state);
  }

  /** The plan of a state that is too complex for any other. */
  Plan givingUp(State state) {
    Exits exits = drafter.exits(drafter.trace(state.precision()), state.columns(), state.depth());
    exits.add(Goal.END.at(state.head().site()).giveUp(Cause.COMPLEX_TERMS));
    return exits.finish(state);
  }

  /** Ends at the first generator. */
  private Draft lean(State state) {
    Draft lean = draft(state, 1);
    if (!swamped && lean.explorer.isSwamped()) {
      swamped = true;
      return draft(state, 1);
    }
    return lean;
  }

  private Draft draft(State state, int fanout) {
    int tests = swamped ? PlannerTuning.SMALL_TEST : PlannerTuning.LARGE_TEST;
    Reach reach =
        new Reach(
            fanout,
            tests,
            PlannerTuning.LOOP_BUDGET,
            state.speculation(),
            PlannerTuning.PLAN_STEPS);
    Draft draft;
    int known;
    do {
      known = tabulator.discoveries();
      draft = draft(state, reach);
    } while (tabulator.discoveries() > known);
    return draft;
  }

  private Draft draft(State state, Reach reach) {
    Trace trace = drafter.trace(state.precision());

    Exits exits = drafter.exits(trace, state.columns(), state.depth());
    Explorer explorer =
        new Explorer(trace, drafter.procedures, exits, tabulator, state.depth(), reach);
    explorer.run(thaw(state, trace, new Sym[state.resolvent().variables()]));
    drafter.counters.add(Count.ENGINE_STEPS, explorer.steps());
    drafter.counters.add(Count.DRAFTED_COST, trace.path.graph().cost());
    drafter.spend(explorer.steps() + exits.nodes() + drafter.builtinTables.takeCalls());
    return new Draft(explorer, exits);
  }

  /** The goals of a state, with its variables put in some slots. */
  static Goal thaw(State state, Trace trace, @Nullable Sym[] slots) {
    trace.probes.lineage = state.resolvent().lineage();
    Goal goals = Goal.END;
    for (int i = state.steps().size() - 1; i >= 0; i--) {
      Step step = state.steps().get(i);
      Scope scope = step.scope() == 0 ? null : Scope.inherited(step.scope());
      goals =
          new Goal(
              step.kind(),
              trace.instantiate(step.term(), slots),
              scope,
              step.detail(),
              null,
              step.site(),
              goals);
    }
    return goals;
  }
}
