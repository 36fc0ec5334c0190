package org.multilog.core.tabling;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Goals;
import org.multilog.core.sld.Control;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.coroutine.Coroutine;
import org.multilog.core.sld.coroutine.Suspension;
import org.multilog.core.sld.coroutine.TabledCall;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** A coroutine at work for a subgoal. It serves one after another unless it is paused. */
final class Runner implements Coroutine.Client {
  final Coroutine coroutine;
  final Evaluation evaluation;
  private SubgoalQueue worker;
  private @Nullable Subgoal subgoal;

  /** The consumer whose suspension it is in, or null in the clauses themselves. */
  private @Nullable Consumer consumer;

  /** The subgoal of the next call, if that is one for which it has already waited. */
  private @Nullable Subgoal awaited;

  Runner(SubgoalQueue worker, Machine parent, boolean borrows) {
    this.worker = worker;
    this.evaluation = worker.evaluation;
    this.coroutine = new Coroutine(parent, this, borrows);
  }

  void generate(Subgoal task) {
    subgoal = task;
    consumer = null;
    Term goal = task.table.goal();
    Term[] variables = task.table.predicate.targets(Goals.arguments(goal));
    task.isGround = variables.length == 0;
    try {
      task.table.predicate.requireClauses();
      coroutine.generate(goal, variables);
    } catch (PrologError error) {
      task.fail(error, worker);
    }
    stopped();
  }

  void resume(Consumer resumed, Solutions batch) {
    subgoal = resumed.owner;
    consumer = resumed;
    try {
      coroutine.resume(resumed.suspension, batch);
    } catch (PrologError error) {
      resumed.owner.fail(error, worker);
    }
    stopped();
  }

  /** Goes on after a pause, perhaps on another thread, with a goal that may call a subgoal. */
  void proceed(SubgoalQueue current, Term goal, @Nullable Subgoal called) {
    worker = current;
    awaited = called;
    Subgoal owner = Objects.requireNonNull(subgoal);
    try {
      coroutine.proceed(goal);
    } catch (PrologError error) {
      owner.fail(error, worker);
    }
    if (consumer != null && !coroutine.isPaused()) {
      owner.wake(consumer, worker);
    }
    stopped();
  }

  /** The complete table of a call, or null after leaving the caller to depend on it. */
  @Nullable Table require(
      TabledCall caller, TabledPredicate predicate, Variant key, Term[] args, boolean negated) {
    Subgoal source = awaited != null && awaited.table.call.equals(key) ? awaited : null;
    boolean hasWaited = source != null;
    awaited = null;
    if (source == null) {
      Table known = evaluation.completed(predicate).tables.get(key);
      if (known != null) {
        return known;
      }
      source = evaluation.subgoal(predicate, key, worker);
    }
    if (source.table.isComplete()) {
      return source.table;
    }
    if (!(negated && source.table.hasTrueAnswer())) {
      Subgoal owner = Objects.requireNonNull(subgoal);
      boolean suspends = hasWaited || !shouldWait(caller, owner, source);
      owner.depend(
          suspends
              ? suspend(caller, owner, source, args, negated)
              : pause(caller, owner, source, args, negated),
          worker);
    }
    return null;
  }

  @Override
  public boolean accept(Machine machine, Term[] values) {
    Term[] current = new Term[values.length];
    for (int i = 0; i < current.length; i++) {
      current[i] = values[i].deref();
    }
    return Objects.requireNonNull(subgoal).add(machine, current, worker);
  }

  @Override
  public void poll() {
    worker.attend();
  }

  @Override
  public void warn(String message) {
    evaluation.limits.warn(message);
  }

  @Override
  public long memory() {
    return evaluation.limits.memory();
  }

  /**
   * Suspending frees the machine for other work. But the first answer of a ground subgoal is also
   * its last, so there waiting may spare the alternatives, which need not even end.
   */
  private boolean shouldWait(TabledCall caller, Subgoal owner, Subgoal source) {
    if (!caller.isDetachable()) {
      return true;
    }
    return source != owner
        && ((owner.isGround && caller.mayPrecedeAlternatives() && evaluation.canAffordWaiting())
            || !caller.isSmall());
  }

  private static Dependency suspend(
      TabledCall caller, Subgoal owner, Subgoal source, Term[] args, boolean negated) {
    TabledPredicate predicate = source.table.predicate;
    Suspension suspension = caller.suspend(negated ? new Term[0] : predicate.targets(args));
    if (suspension == null) {
      throw Evaluation.cannotSuspend(source.table);
    }
    Term delays = caller.machine().delays();
    return negated
        ? new Negation(owner, source, suspension, delays)
        : new Consumer(owner, source, suspension, delays);
  }

  private Dependency pause(
      TabledCall caller, Subgoal owner, Subgoal source, Term[] args, boolean negated) {
    Term goal = Goals.of(source.table.predicate.functor(), args);
    caller.pause();
    return new Waiter(
        owner, source, this, negated ? Struct.of(Control.TABLED_NEGATION.functor(), goal) : goal);
  }

  private void stopped() {
    awaited = null;
    if (consumer != null) {
      consumer.busy = coroutine.isPaused();
    }
    if (!coroutine.isPaused()) {
      worker.keep(this);
    }
  }
}
