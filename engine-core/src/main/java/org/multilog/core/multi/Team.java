package org.multilog.core.multi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.Heap;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Watch;
import org.multilog.core.tuning.MultiTuning;

/**
 * Threads that share a region. One that is idle asks for work, and a busy one parts with the lanes
 * that come last for it. Each stretch of the search keeps its own answers, so their order holds.
 */
final class Team implements AutoCloseable {

  /** The steps between two attempts to part with work. */
  private static final int STEPS_BETWEEN_OFFERS = 2;

  private static final long STACK_BYTES = 64L << 20;
  private static final long POLL_MILLIS = 10;

  /** Lanes to search. With a start they are yet to be planned, and the frontier is empty. */
  private record Assignment(
      Frontier frontier, Heap heap, Stretch stretch, @Nullable RegionStart start) {}

  private final Job job;
  private final List<Thread> threads = new ArrayList<>();
  private final Deque<Assignment> assignments = new ArrayDeque<>();

  /** The earliest stretch that has not been taken in full. */
  private @Nullable Stretch first = new Stretch();

  private volatile int waiting;

  /** The idle threads that no assignment is waiting for. */
  private volatile int hungry;

  private volatile boolean closed;

  private volatile boolean suspended;
  private volatile boolean mayGrow = true;

  private Team(Job job) {
    this.job = job;
  }

  /** A team that carries on from where a worker stands. */
  static Team takeOver(Job job, Worker worker) {
    Team team = new Team(job);
    team.begin(worker.frontier, worker.heap, null);
    team.grow();
    return team;
  }

  /**
   * A team of one thread, which plans and starts a region. It grows once it is worth waiting for.
   */
  static Team start(Job job, RegionStart start) {
    Team team = new Team(job);
    team.begin(new Frontier(), new Heap(job.planner().constants()), start);
    return team;
  }

  private synchronized void begin(Frontier frontier, Heap heap, @Nullable RegionStart start) {
    assignments.add(new Assignment(frontier, heap, Objects.requireNonNull(first), start));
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
    Thread thread = new Thread(null, new Member(), "multilog-lanes-" + threads.size(), STACK_BYTES);
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  /** Moves what has been found to a stretch of the caller's, or waits a little for something. */
  synchronized void take(Stretch taken) {

    if (!collect(taken)) {
      job.limits().poll();
      pause();
    }
  }

  /** The same without waiting, and says whether there was anything. */
  synchronized boolean collect(Stretch taken) {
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
  synchronized void suspend(boolean wanted) {
    suspended = wanted;
    notifyAll();
  }

  /** The answers that have been found and not taken. */
  int waiting() {
    return waiting;
  }

  boolean isSuspended() {
    return suspended;
  }

  /** Lets it have all its threads once it is large: the caller has no use for a core of its own. */
  void allowGrowth(boolean wanted) {
    mayGrow = wanted;
  }

  private synchronized void waitWhileSuspended() {
    while (suspended && !closed) {
      pause();
    }
  }

  /** The answers that have been counted and not taken. */
  synchronized long counted() {
    long count = 0;
    for (Stretch stretch = first; stretch != null; stretch = stretch.next) {
      count += stretch.count;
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

  private synchronized void publish(Worker worker, Stretch stretch) {
    waiting = waiting + stretch.collect(worker);
    notifyAll();
    // The first stretch never waits for the others, whose answers cannot be taken before its own.
    while (!closed
        && (stretch == first ? stretch.answers.size() : waiting) > MultiTuning.MOST_WAITING) {
      pause();
    }
  }

  /** The last answers come with the end, so that the caller can know an answer to be the last. */
  private synchronized void finish(Worker worker, Stretch stretch, @Nullable Throwable failure) {
    waiting = waiting + stretch.collect(worker);
    finish(stretch, failure);
  }

  private synchronized void finish(Stretch stretch, @Nullable Throwable failure) {
    stretch.failure = failure;
    stretch.finished = true;
    hungry = hungry + 1;
    notifyAll();
  }

  private synchronized void offer(Worker worker, Stretch stretch) {
    Frontier later = hungry > 0 ? worker.divide() : null;
    if (later != null) {
      Stretch rest = new Stretch();
      rest.next = stretch.next;
      stretch.next = rest;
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
    boolean interrupted = Thread.interrupted();
    for (Thread thread : threads) {
      try {
        thread.join();
      } catch (InterruptedException interruption) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** The life of one thread. */
  private final class Member implements Runnable, Bounds {
    private @Nullable Tools tools;

    @Override
    public void run() {
      Watch.enter(this);
      for (Assignment work = nextAssignment(); work != null; work = nextAssignment()) {
        try {
          search(work);
        } catch (RuntimeException | Error failure) {
          finish(work.stretch, failure);
        }
      }
      if (tools != null) {
        tools.close();
      }
    }

    private void search(Assignment work) {
      if (tools == null) {
        tools = new Tools(job);
      }
      Worker worker = new Worker(job, work.frontier, work.heap, tools);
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
          offer(worker, work.stretch);
        }
        if (suspended) {
          waitWhileSuspended();
        }
        failure = Stretch.attempt(worker);
        if ((!worker.answers.isEmpty() || steps % MultiTuning.LEVELS_PER_REPORT == 0)
            && !worker.isFinished()) {
          publish(worker, work.stretch);
        }
      }
      worker.tally.report(job.counters());
      finish(worker, work.stretch, failure);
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
