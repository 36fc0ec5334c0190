package org.multilog.core.multi;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.multi.policy.Measurement;
import org.multilog.core.multi.tree.ArrayPool;
import org.multilog.core.multi.worker.Interruption;
import org.multilog.core.multi.worker.Job;
import org.multilog.core.multi.worker.RegionStart;
import org.multilog.core.multi.worker.ThreadResources;
import org.multilog.core.multi.worker.WorkerPool;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.profile.Cause;
import org.multilog.core.profile.Departure;
import org.multilog.core.region.GoalSnapshot;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.ReadSet;
import org.multilog.core.region.schedule.Scheduler;
import org.multilog.core.term.PrologError;

/** A region in lanes, which goes on for as long as they pay. */
final class LaneRegion extends OpenRegion {
  private final Job job;
  private final @Nullable Measurement measurement;
  private final RegionRunner runner;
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
    super(machine, machine.changing(), extent, snapshot, job.filter(), job.counters());
    this.job = job;

    measurement = job.measurement();
    runner =
        new RegionRunner(
            machine,
            job,
            start,
            extent.resume().mayEndEarly(job.limits().limitsAnswers()),
            resources);
    mayRace = resources == null;
  }

  @Override
  public Step next(Consumer consumer) {
    if (measurement != null) {
      machine.stopRace();
      measurement.resume();
    }
    while (needsMore()) {
      if (shouldRace()) {
        beginRace();
        return Step.RACE;
      }
      runner.advance(found, given());
      Scheduler workers = runner.scheduler();
      publishCount(found.count + (workers == null ? 0 : workers.counted()));
      judge();
    }
    if (!give(consumer)) {
      return end();
    }
    judge();
    return Step.ANSWER;
  }

  /** Charges the wait, and leaves the lanes if they have lost all that they may. */
  private void judge() {
    if (measurement == null) {
      return;
    }
    Scheduler workers = runner.scheduler();
    measurement.noteAnswers(given(), ready() + (workers == null ? 0 : workers.waiting()));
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
        && given() == 0
        && !measurement.isWorthKeeping()
        && !measurement.isWorthWaitingFor();
  }

  private void beginRace() {
    phase = Phase.RACING;
    publishCount(0);
    Scheduler workers = runner.scheduler();
    if (workers != null) {
      workers.allowDivision(false);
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
    WorkerPool pool = Objects.requireNonNull(runner.workers());
    Scheduler lanes = pool.scheduler;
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
        pool.take(found);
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

    Scheduler workers = runner.scheduler();
    boolean seenAhead = found.hasEnded() || found.answers.size() > rivalFound;
    boolean ahead = seenAhead || workers == null || measurement.shouldTakeOver();
    if (ahead) {
      phase = Phase.AWAITED;

      if (!seenAhead) {
        measurement.chargeRival();
      }
      job.counters().add(Count.OVERTAKINGS, watched ? 1 : 0);
      counters.ranOn(job.backend().name());
      machine.endRace(this);
      if (workers != null) {
        workers.allowDivision(true);
        workers.suspend(false);
      }
    }
    return ahead;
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
    return done();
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

  @Override
  public ReadSet readSet() {
    return job.planner().readSet();
  }

  @Override
  public boolean isOptional() {
    return measurement != null;
  }

  /** Whether the lanes are waiting for their next turn, and so leave their core free. */
  boolean isSuspended() {
    Scheduler lanes = runner.scheduler();
    return lanes != null && lanes.isSuspended();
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
    if (counters.get(Count.ENVIRONMENTS) > counters.get(Count.SHARED_INFERENCES)
        && counters.backend().equals(LaneSettings.THREADS)) {
      counters.ranOn(job.backend().name());
    }
    machine.profiler().stopped(extent, Departure.ENDED, given());
    machine.ended(this, found.finished && found.failure == null);
  }
}
