package org.multilog.core.multi;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.Heap;
import org.multilog.core.multi.device.DeviceHandoff;
import org.multilog.core.multi.policy.Measurement;
import org.multilog.core.multi.remote.ClusterHandoff;
import org.multilog.core.multi.tree.EnvironmentTree;
import org.multilog.core.multi.worker.Job;
import org.multilog.core.multi.worker.LaneTask;
import org.multilog.core.multi.worker.RegionStart;
import org.multilog.core.multi.worker.ThreadResources;
import org.multilog.core.multi.worker.Worker;
import org.multilog.core.multi.worker.WorkerPool;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.region.schedule.AnswerSegment;
import org.multilog.core.region.schedule.Scheduler;
import org.multilog.core.tuning.MultiTuning;

/**
 * Advances a region's lanes where they belong: on the caller's thread until they prove to be many,
 * then on a worker pool of threads, a device or a cluster. Lanes that may have to race the
 * sequential machine have a thread of their own from the start.
 */
final class RegionRunner implements AutoCloseable {
  private final Job job;
  private final RegionStart start;
  private final DeviceHandoff deviceHandoff;
  private @Nullable Worker worker;
  private @Nullable WorkerPool workers;
  private @Nullable ClusterHandoff clusterHandoff;
  private boolean started;

  /** A runner with the resources of the caller's thread, or with none if it is to have its own. */
  RegionRunner(
      MultiMachine machine,
      Job job,
      RegionStart start,
      boolean mayEndEarly,
      @Nullable ThreadResources resources) {
    this.job = job;
    this.start = start;
    deviceHandoff = new DeviceHandoff(job, start, mayEndEarly);
    if (resources == null) {
      workers = LaneTask.start(job, start);
    } else {
      worker =
          new Worker(job, new EnvironmentTree(), new Heap(job.planner().constants()), resources);
      worker.observer = machine.recorder;
    }
    if (machine.cluster != null && !job.isEager()) {
      clusterHandoff = new ClusterHandoff(machine.cluster, start);
    }
  }

  /** The threads that run the lanes, if the caller's does not. */
  @Nullable WorkerPool workers() {
    return workers;
  }

  /** What orders the work of those threads. */
  @Nullable Scheduler scheduler() {
    return workers == null ? null : workers.scheduler;
  }

  /** Does or awaits a little work, after so many answers have been given. */
  void advance(AnswerSegment found, long given) {
    Measurement measurement = job.measurement();
    long begun = measurement == null ? 0 : System.nanoTime();
    if (advancesElsewhere(found, given)) {
      // Neither a cluster nor a device is measured: each has rules of its own for when it pays.
      if (measurement != null) {
        measurement.earn(System.nanoTime() - begun);
      }
      return;
    }
    if (workers != null) {
      workers.take(found);
    } else {
      advance(Objects.requireNonNull(worker), found);
    }
    if (job.filter() == null) {
      deviceHandoff.dropRepeats(found);
    }
  }

  private boolean advancesElsewhere(AnswerSegment found, long given) {
    if (clusterHandoff == null) {
      // A device gives all answers, so it could not take turns with a host that filters them.
      return job.filter() == null && deviceHandoff.takeTurn(found, given);
    }
    if (clusterHandoff.isTooEarly(Objects.requireNonNull(worker).tally.environments)) {
      return false;
    }
    if (clusterHandoff.advance(found, given)) {
      job.counters().endEstimate();
    } else {
      clusterHandoff = null;
    }
    return true;
  }

  private void advance(Worker own, AnswerSegment found) {
    if (own.tally.environments > MultiTuning.LANES_BEFORE_THREADS
        && job.settings().threads() > 1
        && !job.isEager()
        && clusterHandoff == null
        && !deviceHandoff.isRunning()
        && own.canBeTakenOver()) {
      own.tree.share(own.pool);
      own.tally.report(job.counters());
      workers = LaneTask.takeOver(job, own);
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
    found.failure = own.attemptStep();
    if (deviceHandoff.isRunning()) {
      // The host's share of a device's search is counted in lanes.
      own.tally.report(job.counters());
    }
    own.moveAnswersTo(found);
    found.finished = own.isFinished();
  }

  @Override
  public void close() {
    deviceHandoff.close();
    if (clusterHandoff != null) {
      clusterHandoff.close();
    }
    if (workers != null) {
      workers.close();
      job.counters().raise(Count.THREADS, workers.scheduler.mostRunning());
    }
    if (worker != null) {
      worker.tree.release(worker.pool);
      worker.tally.report(job.counters());
    }
  }
}
