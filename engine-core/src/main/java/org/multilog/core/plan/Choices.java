package org.multilog.core.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Lineage;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.Path;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Plans a goal that has alternatives.
 *
 * <p>Each alternative is followed under its own mask, in order, until it reaches the goals after
 * the choice. The paths that arrive are merged where they can be, and each that remains goes on.
 * Several that remain are a generator: its children are tested side by side in the lanes of their
 * parents, and only survivors get a lane of their own. When generators multiply up, the plan ends
 * instead.
 */
final class Choices {

  /** How things stood before a choice, in case it is put off to another plan. */
  private record Start(Path.Checks checks, Probes.Mark probes) {}

  private final Explorer explorer;
  private final Trace trace;
  private final Scopes scopes;
  private final Reach reach;
  private long fanout = 1;
  private long widest;
  private boolean fannedOut;

  /**
   * Lets generators multiply to so many paths. At 1, a plan ends right after its first generator.
   */
  Choices(Explorer explorer, Trace trace, Scopes scopes, Reach reach) {
    this.explorer = explorer;
    this.trace = trace;
    this.scopes = scopes;
    this.reach = reach;
  }

  /** The most paths that generators have multiplied to. */
  long widest() {
    return widest;
  }

  /** Whether no generator lies on the present path. */
  boolean isSingle() {
    return fanout == 1;
  }

  /** Follows every path through a goal as far as the next, and goes on with none of them. */
  List<Outcome> enumerate(Goal goal) {
    long before = fanout;
    boolean had = fannedOut;
    int outside = scopes.serial();
    fanout = 1;
    Sink outer = explorer.enter(new Sink(trace, goal.next, false));
    explorer.run(goal);
    scopes.leaveAllNewerThan(outside);
    fanout = before;
    fannedOut = had;
    return explorer.enter(outer).close();
  }

  /** Whether any path went on after a generator. */
  boolean hasFannedOut() {
    return fannedOut;
  }

  /**
   * Plans all paths but the last, and gives the goals of that one, or null if it has ended too.
   *
   * @param outside the serial of the newest scope before the goal opened its own
   */
  @Nullable Goal choose(Goal origin, List<Goal> alternatives, int outside) {
    if (alternatives.size() < 2) {
      return alternatives.isEmpty() ? null : alternatives.get(0);
    }
    if (explorer.isExhausted()) {
      return explorer.suspend(origin);
    }
    Goal join = origin.next;
    if (join == explorer.sink().join || join.isCut()) {
      return branch(origin, alternatives, outside);
    }
    // The branch merges paths at each turn of a recursion, and this sink merges across the turns.
    Start start = new Start(trace.path.checks(), trace.probes.mark());
    long before = fanout;
    Sink outer = explorer.enter(new Sink(trace, join, false));
    explorer.run(branch(origin, alternatives, outside));
    fanout = before;
    return resume(origin, explorer.enter(outer).close(), outside, start);
  }

  private @Nullable Goal branch(Goal origin, List<Goal> alternatives, int outside) {
    Start start = new Start(trace.path.checks(), trace.probes.mark());
    long before = fanout;
    int mark = trace.mark();
    Sink outer = explorer.enter(new Sink(trace, origin.next, true));
    Scopes.Frame frame = scopes.push(scopes.serial());
    for (int i = 0; i < alternatives.size() && frame.alive != Mask.NONE; i++) {
      Goal alternative = alternatives.get(i);
      // The clauses that are put off wait together, as one lane.
      boolean clause = alternative.kind == Kind.CLAUSE;
      Goal putOff =
          clause
              ? alternative.become(Kind.CLAUSES, alternative.term, alternative.detail)
              : alternative;
      boolean ready = holdBack(scopes.advance(frame), putOff);
      if (clause) {
        frame.alive = trace.path.mask();
      }
      if (ready && clause && i > 0 && explorer.isExhausted()) {
        explorer.suspend(putOff);
        frame.alive = Mask.NONE;
      } else if (ready) {
        explorer.run(alternative);
      }
      trace.undo(mark);
      trace.probes.lineage = start.probes.lineage();
      fanout = before;
    }
    scopes.pop();
    return resume(origin, explorer.enter(outer).close(), outside, start);
  }

  /**
   * Suspends the lanes that must wait in an escaped scope, and says whether any others are left.
   */
  private boolean holdBack(Mask undecided, Goal goals) {
    Mask lanes = trace.path.mask();
    if (trace.path.keep(undecided)) {
      explorer.suspend(goals);
    }
    trace.path.moveTo(lanes);
    return trace.path.keep(trace.logic.not(undecided));
  }

  private @Nullable Goal resume(Goal origin, List<Outcome> outcomes, int outside, Start start) {
    int going = 0;
    for (Outcome outcome : outcomes) {
      going += goesOn(outcome) ? 1 : 0;
    }
    boolean committed = going > 1 && origin.next.endsTestInPlan();
    if (going > 1 && isTooWide(going, committed)) {
      // The cuts of a goal may have pruned outer choices, on the strength of its checks.
      if (origin.scope == null) {
        trace.path.revertTo(start.checks);
      }
      trace.probes.revertTo(start.probes);
      return explorer.suspend(origin);
    }
    fannedOut |= going > 1;
    trace.probes.lineage = start.probes.lineage();
    boolean generates = going > 1 && trace.probes.areNewSolutions(origin, outcomes, start.probes);
    if (generates) {
      trace.probes.reach(origin);
    }
    Lineage reached = trace.probes.lineage;
    long wider = fanout * Math.max(1, going);
    widest = Math.max(widest, wider);
    int mark = trace.mark();
    Scopes.Frame frame = scopes.push(outside);
    Goal last = null;
    for (int i = 0; i < outcomes.size(); i++) {
      Outcome outcome = outcomes.get(i);
      trace.undo(mark);
      fanout = wider;
      Mask undecided = scopes.advance(frame);
      outcome.rebind(trace);
      if (!trace.path.keep(outcome.lanes)) {
        continue;
      }
      trace.probes.lineage = generates ? reached : outcome.lineage;
      // After some solutions, a recursion stands for the rest. Without any, each is a partial one.
      if (generates && goesOn(outcome) && outcome.rest == outcomes.get(0).rest) {
        trace.probes.takeOne(origin);
      }
      if (outcome.rest == Outcome.Rest.SUSPENDED
          || (reach.fanout() == 1 && going > 1 && !committed && goesOn(outcome))) {
        explorer.suspend(outcome.goals);
      } else if (i == 0 || holdBack(undecided, outcome.goals)) {
        // Whatever escaped among these outcomes came after the first, which need not wait for it.
        if (i == outcomes.size() - 1) {
          last = outcome.goals;
        } else {
          explorer.run(outcome.goals);
        }
      }
    }
    scopes.pop();
    return last;
  }

  /** Whether a path has more to do before it comes to rest again. */
  private boolean goesOn(Outcome outcome) {
    Sink sink = explorer.sink();
    return switch (outcome.rest) {
      case ARRIVED -> outcome.goals != sink.join && !outcome.goals.isCut();
      case RECURSING -> !sink.catchesRecursion || outcome.goals.next != sink.join;
      case SUSPENDED -> false;
    };
  }

  private boolean isTooWide(int paths, boolean committed) {
    if (committed) {
      return fanout > 1 && fanout * paths > reach.testFanout();
    }
    if (trace.path.mask().depth() > PlannerTuning.MOST_TESTS_BEFORE_GENERATOR) {
      return true;
    }
    return fanout > 1 && fanout * paths > reach.fanout();
  }
}
