package org.multilog.core.multi;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Heap;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.tuning.MultiTuning;

/**
 * Advances a region's lanes where they belong: on the caller's thread until they prove to be many,
 * then on a team of threads, a device or a cluster. Lanes that may have to race the sequential
 * machine have a thread of their own from the start.
 */
final class RegionRunner implements AutoCloseable {
  private final Job job;
  private final RegionStart start;
  private final Offload offload;
  private @Nullable Worker worker;
  private @Nullable Team team;
  private @Nullable Outsourcing outsourcing;
  private boolean started;

  /** A runner with the tools of the caller's thread, or with none if it is to have its own. */
  RegionRunner(MultiMachine machine, Job job, RegionStart start, @Nullable Tools tools) {
    this.job = job;
    this.start = start;
    offload = new Offload(job, start);
    if (tools == null) {
      team = Team.start(job, start);
    } else {
      worker = new Worker(job, new Frontier(), new Heap(job.planner().constants()), tools);
      worker.observer = machine.tree;
    }
    if (machine.cluster != null && !job.isEager()) {
      outsourcing = new Outsourcing(machine.cluster, start);
    }
  }

  /** The threads that run the lanes, if the caller's does not. */
  @Nullable Team team() {
    return team;
  }

  /** Does or awaits a little work, after so many answers have been given. */
  void advance(Stretch found, long given) {
    Measurement measurement = job.measurement();
    long begun = measurement == null ? 0 : System.nanoTime();
    if (advancesElsewhere(found, given)) {
      // Neither a cluster nor a device is measured: each has rules of its own for when it pays.
      if (measurement != null) {
        measurement.earn(System.nanoTime() - begun);
      }
    } else if (team != null) {
      team.take(found);
    } else {
      advance(Objects.requireNonNull(worker), found);
    }
  }

  private boolean advancesElsewhere(Stretch found, long given) {
    if (outsourcing == null) {
      return offload.takeTurn(found);
    }
    if (outsourcing.isTooEarly(Objects.requireNonNull(worker).tally.environments)) {
      return false;
    }
    if (outsourcing.advance(found, given)) {
      job.counters().endEstimate();
    } else {
      outsourcing = null;
    }
    return true;
  }

  private void advance(Worker own, Stretch found) {
    if (own.tally.environments > MultiTuning.LANES_BEFORE_THREADS
        && job.settings().threads() > 1
        && !job.isEager()
        && outsourcing == null
        && !offload.isRunning()
        && own.canBeTakenOver()) {
      own.frontier.share(own.pool);
      own.tally.report(job.counters());
      team = Team.takeOver(job, own);
      return;
    }
    if (!started) {
      started = true;
      try {
        own.start(start.exit());
      } catch (TooComplex unfit) {
        found.failure = unfit;
        return;
      }
    }
    found.failure = Stretch.attempt(own);
    found.collect(own);
    found.finished = own.isFinished();
  }

  @Override
  public void close() {
    offload.close();
    if (outsourcing != null) {
      outsourcing.close();
    }
    if (team != null) {
      team.close();
    }
    if (worker != null) {
      worker.frontier.release(worker.pool);
      worker.tally.report(job.counters());
    }
  }
}
