package org.multilog.core.multi.worker;

import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.Heap;
import org.multilog.core.multi.policy.Measurement;
import org.multilog.core.multi.tree.EnvironmentTree;
import org.multilog.core.region.AnswerFilter;
import org.multilog.core.region.schedule.Assignment;
import org.multilog.core.region.schedule.Scheduler;
import org.multilog.core.region.schedule.Subsearch;
import org.multilog.core.tuning.MultiTuning;

/** A worker's lanes as a task. It parts with those that come last, never from inside a scope. */
public final class LaneTask implements Subsearch {
  /** The steps between two attempts to part with work. */
  private static final int STEPS_BETWEEN_OFFERS = 2;

  /** What the thread of a pool keeps from one task to the next. */
  private static final ThreadLocal<@Nullable ThreadResources> RESOURCES = new ThreadLocal<>();

  private final Job job;
  private final EnvironmentTree tree;
  private final Heap heap;

  /** With a start the lanes are yet to be planned, and the frontier is empty. */
  private final @Nullable RegionStart start;

  /** What the answers before its own have passed through. */
  private @Nullable AnswerFilter filter;

  private @Nullable Worker worker;
  private int steps;

  private LaneTask(Job job, EnvironmentTree tree, Heap heap, @Nullable RegionStart start) {
    this.job = job;
    this.tree = tree;
    this.heap = heap;
    this.start = start;
  }

  /** Threads that carry on from where a worker stands. */
  public static WorkerPool takeOver(Job job, Worker worker) {
    LaneTask task = new LaneTask(job, worker.tree, worker.heap, null);
    task.filter = worker.filter;
    return task.pool();
  }

  /** A thread that plans and starts a region. Others join it once its lanes prove to be many. */
  public static WorkerPool start(Job job, RegionStart start) {
    return new LaneTask(job, new EnvironmentTree(), new Heap(job.planner().constants()), start)
        .pool();
  }

  private WorkerPool pool() {
    return WorkerPool.besideCaller(
        new Scheduler(this, /* speculative= */ false, job.settings().threads(), job.limits()),
        "lanes",
        new Runnable() {
          @Override
          public void run() {
            ThreadResources resources = RESOURCES.get();
            if (resources != null) {
              resources.close();
            }
          }
        });
  }

  @Override
  public boolean step(Assignment own) {
    Worker lanes = worker != null ? worker : begin();
    steps++;
    try {
      if (!lanes.isFinished()) {
        lanes.step();
      }
    } finally {
      lanes.moveAnswersTo(own.found);
    }
    return !lanes.isFinished();
  }

  private Worker begin() {
    ThreadResources resources = RESOURCES.get();
    if (resources == null) {
      resources = new ThreadResources(job);
      RESOURCES.set(resources);
    }
    Worker lanes = new Worker(job, tree, heap, resources);
    worker = lanes;
    lanes.filter = filter != null ? filter : lanes.filter;
    if (start != null) {
      lanes.start(start.exit());
    } else {
      lanes.skipWarmUp();
    }
    return lanes;
  }

  @Override
  public void divide(Assignment own) {
    Measurement measurement = job.measurement();
    if (worker == null || steps % STEPS_BETWEEN_OFFERS == 0) {
      return;
    }
    boolean large =
        start == null
            || worker.tally.environments > MultiTuning.LANES_BEFORE_THREADS
            || (measurement != null && measurement.isHandingOver());
    EnvironmentTree later = large ? worker.divide() : null;
    if (later != null) {
      if (measurement != null) {
        measurement.noteThreads(job.settings().threads());
      }
      job.counters().add(Count.STEALS, 1);
      LaneTask task = new LaneTask(job, later, heap.copy(later.heapMark()), null);
      task.filter = worker.filter == null ? null : worker.filter.later();
      own.append(task);
    }
  }

  /** Its columns are of its thread's pool. */
  @Override
  public boolean isMovable() {
    return false;
  }

  @Override
  public void interrupt() {
    if (job.measurement() != null) {
      Interruption.raise(job);
    }
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.tally.report(job.counters());
    }
  }
}
