package org.multilog.core.multi;

import org.multilog.core.lane.Counters.Count;
import org.multilog.core.multi.worker.WorkerPool;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.profile.Cause;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.ReadSet;
import org.multilog.core.region.SharedGoal;
import org.multilog.core.region.Speculator;
import org.multilog.core.region.schedule.Scheduler;
import org.multilog.core.tuning.MultiTuning;

/** A region that several sequential machines share. The query's own thread runs one of them. */
final class ThreadRegion extends OpenRegion {
  private final ThreadRegions owner;
  private final SharedGoal goal;
  private final WorkerPool pool;
  private final boolean optional;
  private long reported;
  private long nanos;
  private boolean closed;

  /** Whether the machines are waiting at the answer that was just given. */
  private boolean stopped;

  private int answersSinceChange;

  /** What the changes that it has followed have cost, in inferences. */
  private long changesCost;

  ThreadRegion(
      ThreadRegions owner, Extent extent, SharedGoal goal, Scheduler scheduler, boolean optional) {
    super(owner.machine, owner.lessons, extent, goal.snapshot(), goal.filter(), owner.counters);
    this.owner = owner;
    this.optional = optional;
    this.goal = goal;
    pool = WorkerPool.withCaller(scheduler, "search");
  }

  @Override
  public Step next(Consumer consumer) {
    if (stopped) {
      proceed();
    }
    if (needsMore()) {
      search(consumer);
      if (needsMore()) {
        return Step.WAIT;
      }
    }
    if (give(consumer)) {
      stopped = pool.scheduler.isStepwise();
      return Step.ANSWER;
    }
    Throwable failure = found.failure;
    if (failure instanceof Speculator.Refusal) {
      refuseConsumer(Cause.SIDE_EFFECT);
    } else if (!(failure instanceof TooComplex || failure instanceof VirtualMachineError)) {
      return done();
    }
    noteFallback();
    owner.noteFailure(nanos);
    return Step.FALLBACK;
  }

  /**
   * Goes on from the answer just given, as branch and bound needs: if its consumer has changed what
   * the search reads, only the work that was done ahead is dropped.
   */
  private void proceed() {
    stopped = false;
    if (machine.policy().checksState() && !readSet().changed().isEmpty()) {
      answersSinceChange = 0;
      long price = MultiTuning.GRAINS_PER_CHANGE * machine.policy().grain();
      changesCost += price + readSet().clauses();
      counters.add(Count.INVALIDATIONS, 1);
      goal.program().set(readSet().followedBy(owner.present(), given() + 1));
      if (changesCost > reported + MultiTuning.CHANGES_ON_TRUST * price) {
        refuseConsumer(Cause.CHANGING_PREDICATE);
        return;
      }
    } else if (++answersSinceChange == MultiTuning.STEPWISE_ANSWERS) {
      pool.scheduler.setStepwise(false);
    }
    pool.scheduler.proceed();
  }

  private void search(Consumer consumer) {
    long begun = System.nanoTime();
    if (machine.lanesHaveTurn() && pool.hasThreads()) {
      // Lanes are charged for their time, so they must have a core to themselves.
      pool.take(found);
    } else {
      pool.workAndTake(found);
    }
    nanos += System.nanoTime() - begun;
    long total = goal.inferences().get();
    consumer.noteInferences(total - reported);
    counters.add(Count.SHARED_INFERENCES, total - reported);
    reported = total;
    if (extent.resume().countsQuery()) {
      publishCount(found.count + pool.scheduler.counted());
    }
    if (counters.get(Count.SHARED_INFERENCES) > counters.get(Count.ENVIRONMENTS)) {
      counters.ranOn(LaneSettings.THREADS);
    }
    if (optional && isMostlyAnswers()) {
      refuseConsumer(Cause.SLOWER);
    }
  }

  /**
   * Whether copying the answers is more work than finding them, while little is lost by leaving.
   */
  private boolean isMostlyAnswers() {
    long copies = extent.resume().kind() == Continuation.Kind.END ? 1 : 3;
    return found.weight > MultiTuning.ANSWERS_BEFORE_VERDICT
        && reported < MultiTuning.MOST_INFERENCES_REDONE
        && reported
            < copies
                * (found.weight + pool.scheduler.waiting())
                * MultiTuning.INFERENCES_PER_ANSWER;
  }

  @Override
  public ReadSet readSet() {
    return goal.readSet();
  }

  @Override
  public boolean isOptional() {
    return optional;
  }

  @Override
  public boolean isOnMachines() {
    return true;
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      pool.close();
      publishCount(0);
      counters.add(Count.STEALS, pool.scheduler.steals());
      counters.raise(Count.THREADS, pool.scheduler.mostRunning());
      owner.ended();
    }
  }
}
