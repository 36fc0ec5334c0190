package org.multilog.core.multi.worker;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.Heap;
import org.multilog.core.multi.policy.Measurement;
import org.multilog.core.multi.tree.EnvironmentTree;
import org.multilog.core.region.Daemons;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Watch;
import org.multilog.core.tuning.MultiTuning;

/**
 * Threads that share a region. One that is idle asks for work, and a busy one parts with the lanes
 * that come last for it. Each segment of the search keeps its own answers, so their order holds.
 */
public final class WorkerPool implements AutoCloseable {

  /** The steps between two attempts to part with work. */
  private static final int STEPS_BETWEEN_OFFERS = 2;

  private static final long POLL_MILLIS = 10;

  /** Lanes to search. With a start they are yet to be planned, and the frontier is empty. */
  private record Assignment(
      EnvironmentTree tree, Heap heap, AnswerSegment segment, @Nullable RegionStart start) {}

  private final Job job;
  private final List<Thread> threads = new ArrayList<>();
  private final Deque<Assignment> assignments = new ArrayDeque<>();

  /** The earliest segment that has not been taken in full. */
  private @Nullable AnswerSegment first = new AnswerSegment();

  private volatile int waiting;

  /** The idle threads that no assignment is waiting for. */
  private volatile int hungry;

  private volatile boolean closed;

  private volatile boolean suspended;
  private volatile boolean mayGrow = true;

  private WorkerPool(Job job) {
    this.job = job;
  }

  /** A worker pool that carries on from where a worker stands. */
  public static WorkerPool takeOver(Job job, Worker worker) {
    WorkerPool workers = new WorkerPool(job);
    workers.begin(worker.tree, worker.heap, null);
    workers.grow();
    return workers;
  }

  /**
   * A worker pool of one thread, which plans and starts a region. It grows once it is worth waiting
   * for.
   */
  public static WorkerPool start(Job job, RegionStart start) {
    WorkerPool workers = new WorkerPool(job);
    workers.begin(new EnvironmentTree(), new Heap(job.planner().constants()), start);
    return workers;
  }

  private synchronized void begin(EnvironmentTree tree, Heap heap, @Nullable RegionStart start) {
    assignments.add(new Assignment(tree, heap, Objects.requireNonNull(first), start));
    addThread();
  }

  private synchronized void grow() {
    while (!closed && threads.size() < job.settings().threads()) {
      hungry = hungry + 1;
      addThread();
    }
    Measurement measurement = job.measurement();
    if (measurement != null) {
      measurement.noteThreads(threads.size());
    }
  }

  private void addThread() {
    Thread thread = Daemons.of("lanes-" + threads.size(), new Member());

    threads.add(thread);
    thread.start();
  }

  /** Moves what has been found to a segment of the caller's, or waits a little for something. */
  public synchronized void take(AnswerSegment taken) {

    if (!collect(taken)) {
      job.limits().poll();
      pause();
    }
  }

  /** The same without waiting, and says whether there was anything. */
  public synchronized boolean collect(AnswerSegment taken) {
    while (first != null && first.answers.isEmpty() && first.failure == null) {
      if (!first.finished) {
        return false;
      }
      taken.count += first.count;
      first = first.next;
      notifyAll();
    }
    if (first != null) {
      waiting = waiting - first.answers.size();
      taken.answers.addAll(first.answers);
      taken.failure = first.failure;
      first.answers.clear();
      notifyAll();
    }
    taken.finished =
        first == null
            || (first.finished && first.next == null && first.failure == null && !job.counted());
    return true;
  }

  /** Stops its threads at their next chance, even in the middle of a step, or lets them go on. */
  public synchronized void suspend(boolean wanted) {
    suspended = wanted;
    notifyAll();
  }

  /** The answers that have been found and not taken. */
  public int waiting() {
    return waiting;
  }

  public boolean isSuspended() {
    return suspended;
  }

  /** Lets it have all its threads once it is large: the caller has no use for a core of its own. */
  public void allowGrowth(boolean wanted) {
    mayGrow = wanted;
  }

  private synchronized void waitWhileSuspended() {
    while (suspended && !closed) {
      pause();
    }
  }

  /** The answers that have been counted and not taken. */
  public synchronized long counted() {
    long count = 0;
    for (AnswerSegment segment = first; segment != null; segment = segment.next) {
      count += segment.count;
    }
    return count;
  }

  @SuppressWarnings("WaitNotInLoop") // Each caller loops.
  private void pause() {
    try {
      wait(POLL_MILLIS);
    } catch (InterruptedException interruption) {
      // The limits see the flag, and stop the query.
      Thread.currentThread().interrupt();
    }
  }

  private synchronized @Nullable Assignment nextAssignment() {
    while (assignments.isEmpty() && !closed) {
      pause();
    }
    return closed ? null : assignments.poll();
  }

  private synchronized void publish(Worker worker, AnswerSegment segment) {
    waiting = waiting + segment.collect(worker);
    notifyAll();
    // The first segment never waits for the others, whose answers cannot be taken before its own.
    while (!closed
        && (segment == first ? segment.answers.size() : waiting) > MultiTuning.MOST_WAITING) {
      pause();
    }
  }

  /** The last answers come with the end, so that the caller can know an answer to be the last. */
  private synchronized void finish(
      Worker worker, AnswerSegment segment, @Nullable Throwable failure) {
    waiting = waiting + segment.collect(worker);
    finish(segment, failure);
  }

  private synchronized void finish(AnswerSegment segment, @Nullable Throwable failure) {
    segment.failure = failure;
    segment.finished = true;
    hungry = hungry + 1;
    notifyAll();
  }

  private synchronized void offer(Worker worker, AnswerSegment segment) {
    EnvironmentTree later = hungry > 0 ? worker.divide() : null;
    if (later != null) {
      AnswerSegment rest = new AnswerSegment();
      rest.next = segment.next;
      segment.next = rest;
      assignments.add(new Assignment(later, worker.heap.copy(later.heapMark()), rest, null));
      hungry = hungry - 1;
      job.counters().add(Count.STEALS, 1);
      notifyAll();
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    Daemons.join(threads);
  }

  /** The life of one thread. */
  private final class Member implements Runnable, Bounds {
    private @Nullable ThreadResources resources;

    @Override
    public void run() {
      Watch.enter(this);
      for (Assignment work = nextAssignment(); work != null; work = nextAssignment()) {
        try {
          search(work);
        } catch (RuntimeException | Error failure) {
          finish(work.segment, failure);
        }
      }
      if (resources != null) {
        resources.close();
      }
    }

    private void search(Assignment work) {
      if (resources == null) {
        resources = new ThreadResources(job);
      }
      Worker worker = new Worker(job, work.tree, work.heap, resources);
      boolean alone = work.start != null;
      if (work.start != null) {
        worker.start(work.start.exit());
      } else {
        worker.skipWarmUp();
      }
      Throwable failure = null;
      for (int steps = 1; failure == null && !closed && !worker.isFinished(); steps++) {
        if (alone && mayGrow && worker.tally.environments > MultiTuning.LANES_BEFORE_THREADS) {
          alone = false;
          grow();
        }
        if (hungry > 0 && steps % STEPS_BETWEEN_OFFERS == 0) {
          offer(worker, work.segment);
        }
        if (suspended) {
          waitWhileSuspended();
        }
        failure = AnswerSegment.attempt(worker);
        if ((!worker.answers.isEmpty() || steps % MultiTuning.LEVELS_PER_REPORT == 0)
            && !worker.isFinished()) {
          publish(worker, work.segment);
        }
      }
      worker.tally.report(job.counters());
      finish(worker, work.segment, failure);
    }

    @Override
    public void poll() {
      job.limits().poll();
      if (suspended) {
        waitWhileSuspended();
      }
      if (closed && job.measurement() != null) {
        Interruption.raise(job);
      }
    }

    @Override
    public long memory() {
      return job.limits().memory();
    }
  }
}
