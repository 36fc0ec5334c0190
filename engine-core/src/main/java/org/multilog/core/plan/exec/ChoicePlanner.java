package org.multilog.core.plan.exec;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.merge.JoinPoint;
import org.multilog.core.plan.path.DraftLimits;
import org.multilog.core.plan.path.Goal;
import org.multilog.core.plan.path.Outcome;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.path.ProfileProbes;
import org.multilog.core.plan.path.Scopes;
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
final class ChoicePlanner {

  /** How things stood before a choice, in case it is put off to another plan. */
  private record Start(Path.Checks checks, ProfileProbes.Mark probes) {}

  private final SymbolicExecutor executor;
  private final PlanningContext context;
  private final Scopes scopes;
  private final DraftLimits limits;
  private long fanout = 1;
  private long widest;
  private boolean fannedOut;

  /**
   * Lets generators multiply to so many paths. At 1, a plan ends right after its first generator.
   */
  ChoicePlanner(
      SymbolicExecutor executor, PlanningContext context, Scopes scopes, DraftLimits limits) {
    this.executor = executor;
    this.context = context;
    this.scopes = scopes;
    this.limits = limits;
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
    JoinPoint outer = executor.enter(new JoinPoint(context, goal.next, false));
    executor.run(goal);
    scopes.leaveAllNewerThan(outside);
    fanout = before;
    fannedOut = had;
    return executor.enter(outer).close();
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
    if (executor.isExhausted()) {
      return executor.suspend(origin);
    }
    Goal join = origin.next;
    if (join == executor.joinPoint().join || join.isCut()) {
      return branch(origin, alternatives, outside);
    }
    // The branch merges paths at each turn of a recursion, and this join point merges across the
    // turns.
    Start start = new Start(context.path.checks(), context.probes.mark());
    long before = fanout;
    JoinPoint outer = executor.enter(new JoinPoint(context, join, false));
    executor.run(branch(origin, alternatives, outside));
    fanout = before;
    return resume(origin, executor.enter(outer).close(), outside, start);
  }

  private @Nullable Goal branch(Goal origin, List<Goal> alternatives, int outside) {
    Start start = new Start(context.path.checks(), context.probes.mark());
    long before = fanout;
    int mark = context.mark();
    JoinPoint outer = executor.enter(new JoinPoint(context, origin.next, true));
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
        frame.alive = context.path.mask();
      }
      if (ready && clause && i > 0 && executor.isExhausted()) {
        executor.suspend(putOff);
        frame.alive = Mask.NONE;
      } else if (ready) {
        executor.run(alternative);
      }
      context.undo(mark);
      context.probes.lineage = start.probes.lineage();
      fanout = before;
    }
    scopes.pop();
    return resume(origin, executor.enter(outer).close(), outside, start);
  }

  /**
   * Suspends the lanes that must wait in an escaped scope, and says whether any others are left.
   */
  private boolean holdBack(Mask undecided, Goal goals) {
    Mask lanes = context.path.mask();
    if (context.path.keep(undecided)) {
      executor.suspend(goals);
    }
    context.path.moveTo(lanes);
    return context.path.keep(context.logic.not(undecided));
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
        context.path.revertTo(start.checks);
      }
      context.probes.revertTo(start.probes);
      return executor.suspend(origin);
    }
    fannedOut |= going > 1;
    context.probes.lineage = start.probes.lineage();
    boolean generates = going > 1 && context.probes.areNewSolutions(origin, outcomes, start.probes);
    if (generates) {
      context.probes.reach(origin);
    }
    Lineage reached = context.probes.lineage;
    long wider = fanout * Math.max(1, going);
    widest = Math.max(widest, wider);
    int mark = context.mark();
    Scopes.Frame frame = scopes.push(outside);
    Goal last = null;
    for (int i = 0; i < outcomes.size(); i++) {
      Outcome outcome = outcomes.get(i);
      context.undo(mark);
      fanout = wider;
      Mask undecided = scopes.advance(frame);
      outcome.rebind(context);
      if (!context.path.keep(outcome.lanes)) {
        continue;
      }
      context.probes.lineage = generates ? reached : outcome.lineage;
      // After some solutions, a recursion stands for the rest. Without any, each is a partial one.
      if (generates && goesOn(outcome) && outcome.rest == outcomes.get(0).rest) {
        context.probes.takeOne(origin);
      }
      if (outcome.rest == Outcome.Rest.SUSPENDED
          || (limits.fanout() == 1 && going > 1 && !committed && goesOn(outcome))) {
        executor.suspend(outcome.goals);
      } else if (i == 0 || holdBack(undecided, outcome.goals)) {
        // Whatever escaped among these outcomes came after the first, which need not wait for it.
        if (i == outcomes.size() - 1) {
          last = outcome.goals;
        } else {
          executor.run(outcome.goals);
        }
      }
    }
    scopes.pop();
    return last;
  }

  /** Whether a path has more to do before it comes to rest again. */
  private boolean goesOn(Outcome outcome) {
    JoinPoint joinPoint = executor.joinPoint();
    return switch (outcome.rest) {
      case ARRIVED -> outcome.goals != joinPoint.join && !outcome.goals.isCut();
      case RECURSING -> !joinPoint.catchesRecursion || outcome.goals.next != joinPoint.join;
      case SUSPENDED -> false;
    };
  }

  private boolean isTooWide(int paths, boolean committed) {
    if (committed) {
      return fanout > 1 && fanout * paths > limits.testFanout();
    }
    if (context.path.mask().depth() > PlannerTuning.MOST_TESTS_BEFORE_GENERATOR) {
      return true;
    }
    return fanout > 1 && fanout * paths > limits.fanout();
  }
}
