package org.multilog.core.multi;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.multi.policy.Measurement;
import org.multilog.core.multi.tree.ArrayPool;
import org.multilog.core.multi.worker.AnswerSegment;
import org.multilog.core.multi.worker.Interruption;
import org.multilog.core.multi.worker.Job;
import org.multilog.core.multi.worker.RegionStart;
import org.multilog.core.multi.worker.ThreadResources;
import org.multilog.core.multi.worker.WorkerPool;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.profile.Cause;
import org.multilog.core.profile.Departure;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.GoalSnapshot;
import org.multilog.core.region.ReadSet;
import org.multilog.core.region.Region;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;

/** A region in progress: it gives its answers for as long as they are valid and its lanes pay. */
final class LaneRegion implements Region {
  private final MultiMachine machine;
  private final Job job;
  private final Extent extent;
  private final GoalSnapshot snapshot;
  private final @Nullable Measurement measurement;
  private final RegionRunner runner;
  private final AnswerSegment found = new AnswerSegment();

  private @Nullable Runnable afterwards;
  private int taken;
  private long given;
  private Phase phase = Phase.AWAITED;

  private final boolean mayRace;
  private boolean watched;

  private enum Phase {
    /** The sequential machine takes its answers. */
    AWAITED,
    /** The sequential machine runs the same goals, and would let the lanes take over. */
    RACING,
    /** The sequential machine is past that. The lanes go on only to show whether they would pay. */
    ON_TRIAL,
    CLOSED
  }

  /** A search with the resources of the caller's thread, or with none if it is to have its own. */
  LaneRegion(
      MultiMachine machine,
      Job job,
      Extent extent,
      GoalSnapshot snapshot,
      RegionStart start,
      @Nullable ThreadResources resources) {
    this.machine = machine;
    this.job = job;
    this.extent = extent;
    this.snapshot = snapshot;

    measurement = job.measurement();
    runner = new RegionRunner(machine, job, start, resources);
    mayRace = resources == null;
  }

  @Override
  public Step next(Consumer consumer) {
    if (measurement != null) {
      machine.stopRace();
      measurement.resume();
    }
    if (taken == found.answers.size()) {
      found.answers.clear();
      taken = 0;
    }
    while (isStillValid() && taken == found.answers.size() && !found.hasEnded()) {
      if (shouldRace()) {
        beginRace();
        return Step.RACE;
      }
      runner.advance(found, given);
      WorkerPool workers = runner.workers();
      publishCount(found.count + (workers == null ? 0 : workers.counted()));
      judge();
    }
    if (taken < found.answers.size()) {
      Objection objection = consumer.accept(found.answers.get(taken++));
      if (objection == null) {
        given++;
        judge();
        return Step.ANSWER;
      }
      Cause cause = FallbackProfiler.causeOf(objection);
      afterwards = machine.changing().learn(extent.resume(), cause);
      giveUp(new TooComplex(cause, null));
    }
    return end();
  }

  /** Drops what was worked out ahead, if the consumer of an answer has changed what it rests on. */
  private boolean isStillValid() {
    if (given == 0 || !machine.policy().checksState()) {
      return true;
    }
    List<Functor> predicates = readSet().changed();
    List<Struct> terms = snapshot.changed();
    if (predicates.isEmpty() && terms.isEmpty()) {
      return true;
    }
    job.counters().add(Count.INVALIDATIONS, 1);
    afterwards = machine.changing().learn(predicates, terms);
    giveUp(machine.profiler().changed(extent, predicates));
    return false;
  }

  private void giveUp(Throwable failure) {
    found.answers.clear();
    taken = 0;
    found.failure = failure;
  }

  /** Charges the wait, and leaves the lanes if they have lost all that they may. */
  private void judge() {
    if (measurement == null) {
      return;
    }
    WorkerPool workers = runner.workers();
    measurement.noteAnswers(
        given, found.answers.size() - taken + (workers == null ? 0 : workers.waiting()));
    machine.noteWait(measurement.chargeWait());
    if (measurement.isSpent() && !found.hasEnded() && !shouldRace()) {
      if (measurement.isWorthKeeping() && !measurement.isHandingOver()) {
        handOver();
      } else {
        giveUp(new TooComplex(Cause.SLOWER, null));
      }
    }
  }

  /** Has each worker finish its lanes on a sequential machine. */
  void handOver() {
    Objects.requireNonNull(measurement).handOver();
    machine.profiler().slower(extent, Departure.HANDED_OVER);
  }

  /** Only a region that has little to show for itself is left to race. */
  private boolean shouldRace() {
    return mayRace
        && measurement != null
        && given == 0
        && !measurement.isWorthKeeping()
        && !measurement.isWorthWaitingFor();
  }

  private void beginRace() {
    phase = Phase.RACING;
    publishCount(0);
    WorkerPool workers = runner.workers();
    if (workers != null) {
      workers.allowGrowth(false);
      machine.beginRace(this);
    }
  }

  @Override
  public void giveHeadStart(long inferences) {
    Objects.requireNonNull(measurement).noteHeadStart(inferences);
    beginRace();
  }

  @Override
  public void noteForecast(double inferences, double counted) {
    Objects.requireNonNull(measurement).noteForecast(inferences, counted);
  }

  /**
   * Gives lanes that run beside the sequential machine their share of the time, up to a verdict.
   */
  void watch() {
    watched = true;
    Measurement account = Objects.requireNonNull(measurement);
    WorkerPool lanes = Objects.requireNonNull(runner.workers());
    if (!lanes.isSuspended()) {
      account.chargeRace();
    } else if (account.isReplenished()) {
      lanes.suspend(false);
      account.resume();
    }
    if (!found.hasEnded() && !lanes.isSuspended()) {
      if (account.cores == Measurement.Cores.IDLE) {
        lanes.collect(found);
      } else {
        lanes.take(found);
        machine.noteWait(account.chargeWait());
      }
    }
    if (phase == Phase.ON_TRIAL) {
      found.answers.clear();
    } else {
      account.timeRival();
    }
    if (account.isHopeless(job.planner().effort()) && !found.hasEnded()) {
      giveUp(new TooComplex(Cause.SLOWER, null));
    }
    if (isFallback(found.failure)) {
      noteFallback();
      stop();
    } else if (phase == Phase.ON_TRIAL && (found.hasEnded() || account.hasWon())) {
      stop();
    } else if (!lanes.isSuspended() && account.isSpent()) {
      lanes.suspend(true);
    }
  }

  @Override
  public boolean overtakes(long rivalFound) {
    if (phase != Phase.RACING || measurement == null) {
      return false;
    }

    WorkerPool workers = runner.workers();
    boolean seenAhead = found.hasEnded() || found.answers.size() > rivalFound;
    boolean ahead = seenAhead || workers == null || measurement.shouldTakeOver();
    if (ahead) {
      phase = Phase.AWAITED;

      if (!seenAhead) {
        measurement.chargeRival();
      }
      job.counters().add(Count.OVERTAKINGS, watched ? 1 : 0);
      machine.endRace(this);
      if (workers != null) {
        workers.allowGrowth(true);
        workers.suspend(false);
      }
    }
    return ahead;
  }

  private void publishCount(long count) {
    if (extent.resume().countsQuery()) {
      job.counters().set(Count.COUNTED, count);
    }
  }

  private Step end() {
    Throwable failure = found.failure;
    if (isFallback(failure)) {
      noteFallback();
    }
    stop();
    if (isFallback(failure)) {
      return Step.FALLBACK;
    }
    if (failure instanceof ArrayPool.Exhausted || failure instanceof OutOfMemoryError) {
      throw PrologError.resource("memory");
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw (RuntimeException) failure;
    }
    if (job.counted()) {
      publishCount(0);
      extent.resume().addToCount(found.count);
    }
    return Step.DONE;
  }

  private boolean isFallback(@Nullable Throwable failure) {
    boolean outOfMemory =
        failure instanceof ArrayPool.Exhausted || failure instanceof OutOfMemoryError;
    return (outOfMemory && !job.isEager())
        || failure instanceof TooComplex
        || failure instanceof Interruption
        || failure instanceof StackOverflowError;
  }

  /** Whether it fell back in a way that leaves its planner large, or in doubt. */
  boolean hasPiledUpPlans() {
    return found.failure instanceof TooComplex unfit
        ? unfit.why() == Cause.MANY_STATES
        : isFallback(found.failure);
  }

  private void noteFallback() {
    job.counters().add(Count.FALLBACKS, 1);
    publishCount(0);
    machine.profiler().fellBack(extent, Objects.requireNonNull(found.failure));
  }

  @Override
  public Continuation resume() {
    return extent.resume();
  }

  @Override
  public GoalSnapshot snapshot() {
    return snapshot;
  }

  @Override
  public ReadSet readSet() {
    return job.planner().readSet();
  }

  @Override
  public long given() {
    return given;
  }

  @Override
  public boolean isExhausted() {
    return found.finished && found.failure == null && taken == found.answers.size();
  }

  @Override
  public boolean isOptional() {
    return measurement != null;
  }

  @Override
  public @Nullable Runnable afterwards() {
    return afterwards;
  }

  @Override
  public void close() {
    if (phase == Phase.RACING) {
      phase = Phase.ON_TRIAL;
    } else if (phase == Phase.AWAITED) {
      stop();
    }
  }

  /** Ends it in any phase. */
  void stop() {
    if (phase == Phase.CLOSED) {
      return;
    }
    phase = Phase.CLOSED;
    runner.close();

    if (measurement != null) {
      if (found.finished && !measurement.isHandingOver() && measurement.hasClearlyLost()) {
        machine.profiler().slower(extent, Departure.LOST);
      }
      measurement.close(isFallback(found.failure));
    }
    job.planner().report(job.counters());
    machine.profiler().stopped(extent, Departure.ENDED, given);
    machine.ended(this, found.finished && found.failure == null);
  }
}
