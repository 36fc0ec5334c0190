package org.multilog.core.plan;

import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.plan.state.LoopTrial;
import org.multilog.core.plan.state.Plan;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.profile.Cause;
import org.multilog.core.tuning.Pass;
import org.multilog.core.tuning.PassManager;

/**
 * Drafts the plan of one state in more ways than one, and takes the best. What the drafts learn goes
 * with this object, so no plan depends on which were made before it.
 */

  final class PlanSearch {
  private record Draft(Explorer explorer, Exits exits, Trace trace) {}

  /** The exits that a plan aims for: one register holds their bits. */
  private static final int MOST_EXITS = Integer.SIZE;

  private static final int FANOUT_GROWTH = 8;
  private static final int MOST_FANOUT = MOST_EXITS * FANOUT_GROWTH;
  private static final int LONGEST_LOOPS = LoopTrial.BUDGETS.size() - 1;

  /** How many times cheaper a plan must promise to be, to replace one that is running. */
  private static final double CLEAR_GAIN = 1.25;

  /** The fan-out of a test that may well fit, since the product overstates it. */
  private static final int LARGE_TEST = 1 << 16;

  private final Drafter drafter;
private final PassManager passes;
private final Tabulator tabulator;
private final Gates gates = new Gates();

/** Whether a test has proved too large, so that no more are trusted to fit. */
private boolean swamped;

PlanSearch(Drafter drafter) {
this.drafter = drafter;
passes = drafter.passes;
tabulator = new Tabulator(drafter);
}

  /** The first plan of a state. */
  Plan plan(State state) {
    try {
      return best(state, LoopTrial.BUDGETS.get(LONGEST_LOOPS)).exits.finish(state);
    } catch (TooComplex together) {
      // Paths that are too much for one plan may each fit a plan of their own.
      return lean(state, LoopTrial.BUDGETS.get(LONGEST_LOOPS)).exits.finish(state);
    }
  }

  /** The plan of a state that is too complex for any other. */
  Plan givingUp(State state) {
    Exits exits = drafter.exits(drafter.trace(state.precision()), state.columns(), state.depth());
    exits.add(Goal.END.at(state.head().site()).giveUp(Cause.COMPLEX_TERMS));
    return exits.finish(state);
  }

  /** A plan, or one with shorter loops if its trial shows that to be clearly cheaper. */
  Plan cheapest(Plan plan, LoopTrial trial) {
    Plan chosen = plan;
    double least = trial.cost(LONGEST_LOOPS, plan.program().instructions().size()) / CLEAR_GAIN;
    for (int i = 0; i < LONGEST_LOOPS; i++) {
      int budget = LoopTrial.BUDGETS.get(i);
      Plan shorter = trial.cost(i, budget / 2) < least ? shorten(trial.state(), budget) : null;
      double cost =
          shorter == null ? least : trial.cost(i, shorter.program().instructions().size());
      if (shorter != null && cost < least && passes.apply(Pass.LOOP_SHORTENING)) {
        chosen = shorter;
        least = cost;
      }
    }
    return chosen;
  }

  private @Nullable Plan shorten(State state, int loopBudget) {
    try {
      return best(state, loopBudget).exits.finish(state);
    } catch (TooComplex | StackOverflowError unfit) {
      return null;
    }
  }

  /** Takes in as many generators as leave the exits few and the program short. */
  private Draft best(State state, int loopBudget) {
    Draft best = draft(state, MOST_EXITS, loopBudget);
    if (best.explorer.isLopsided()) {
      return lean(state, loopBudget);
    }
    for (int fanout = MOST_EXITS * FANOUT_GROWTH;
        fanout <= MOST_FANOUT && best.explorer.hasRoom() && passes.apply(Pass.GENERATOR_FUSION);
        fanout *= FANOUT_GROWTH) {
      Draft deeper = draft(state, fanout, loopBudget);
      if (deeper.explorer.isLopsided() || deeper.exits.size() > MOST_EXITS) {
        break;
      }
      best = deeper;
    }
    return best;
  }

  /** Ends at the first generator. */
private Draft lean(State state, int loopBudget) {
  Draft lean = draft(state, 1, loopBudget);
  if (!swamped && lean.explorer.isSwamped()) {
    swamped = true;
    return draft(state, 1, loopBudget);
  }
  return lean;
}

private Draft draft(State state, int fanout, int loopBudget) {
  int tests = swamped ? Reach.SMALL_TEST : LARGE_TEST;
  Reach reach = new Reach(fanout, tests, loopBudget, state.walk(), Reach.MOST_STEPS);
  Draft draft;
  int known;
  do {
    known = tabulator.discoveries();
    draft = draft(state, reach, false);
  } while (tabulator.discoveries() > known);
  return draft.trace.partedLists && passes.apply(Pass.LIST_UNIONS) ? united(state, reach, draft) : draft;
}

/** A draft that unites lists, if they all turn out to be scratch that no exit carries on. */
private Draft united(State state, Reach reach, Draft parted) {
  Draft united = draft(state, reach, true);
  // A draft that is lopsided is done again with fewer generators, and judged then.
  boolean better =
      !united.trace.spilledList || (reach.fanout() > 1 && united.explorer.isLopsided());
  return better ? united : parted;
}

private Draft draft(State state, Reach reach, boolean unitesLists) {
  Trace trace = drafter.trace(state.precision());
  trace.unitesLists = unitesLists;
  Exits exits = drafter.exits(trace, state.columns(), state.depth());
  Explorer explorer = new Explorer(trace, drafter.procedures, exits, tabulator, gates, state.depth(), reach);
  explorer.run(thaw(state, trace, new Sym[state.resolvent().variables()]));
  drafter.counters.add(Count.ENGINE_STEPS, explorer.steps());
  drafter.counters.add(Count.DRAFTED_COST, trace.path.graph().cost());
  drafter.spend(explorer.steps() + exits.nodes());
  return new Draft(explorer, exits, trace);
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
