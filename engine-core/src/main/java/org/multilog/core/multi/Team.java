package org.multilog.core.multi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.Heap;
import org.multilog.core.term.Watch;

/**
 * Threads that share a region. One that is idle asks for work, and a busy one parts with the lanes
 * that come last for it. Each stretch of the search keeps its own answers, so their order holds.
 */
final class Team implements AutoCloseable {
  /** The answers that may wait to be taken before the threads that found them pause. */
  private static final int MOST_WAITING = 1 << 15;

  /** The steps between two attempts to part with work. */
  private static final int STEPS_BETWEEN_OFFERS = 2;

  private static final int STEPS_BETWEEN_COUNTS = 1024;
  private static final long STACK_BYTES = 64L << 20;
  private static final long POLL_MILLIS = 10;

  private record Assignment(Frontier frontier, Heap heap, Stretch stretch) {}

  private final Job job;
  private final List<Thread> threads = new ArrayList<>();
  private final Deque<Assignment> assignments = new ArrayDeque<>();

  /** The earliest stretch that has not been taken in full. */
  private @Nullable Stretch first = new Stretch();

  private int waiting;

  /** The idle threads that no assignment is waiting for. */
  private volatile int hungry;

  private volatile boolean closed;

  private Team(Job job) {
    this.job = job;
  }

  /** A team that carries on from where a worker stands. */
  static Team takeOver(Job job, Worker worker) {
    Team team = new Team(job);
    team.assignments.add(
        new Assignment(worker.frontier, worker.heap, Objects.requireNonNull(team.first)));
    team.hungry = job.settings().threads() - 1;
    for (int i = 0; i < job.settings().threads(); i++) {
      Thread thread = new Thread(null, team.new Member(), "multilog-lanes-" + i, STACK_BYTES);
      thread.setDaemon(true);
      team.threads.add(thread);
      thread.start();
    }
    return team;
  }

  /** Moves what has been found to a stretch of the caller's, or waits a little for something. */
  synchronized void take(Stretch taken) {
    while (first != null && first.answers.isEmpty() && first.failure == null) {
      if (first.finished) {
        taken.count += first.count;
        first = first.next;
        notifyAll();
      } else {
        job.limits().poll();
        pause();
        return;
      }
    }
    if (first == null) {
      taken.finished = true;
      return;
    }
    waiting -= first.answers.size();
    taken.answers.addAll(first.answers);
    taken.failure = first.failure;
    first.answers.clear();
    notifyAll();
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
    waiting += stretch.collect(worker);
    notifyAll();
    // The first stretch never waits for the others, whose answers cannot be taken before its own.
    while (!closed && (stretch == first ? stretch.answers.size() : waiting) > MOST_WAITING) {
      pause();
    }
  }

  private synchronized void finish(Stretch stretch, @Nullable Throwable failure) {
    stretch.failure = failure;
    stretch.finished = true;
    hungry = hungry + 1;
    notifyAll();
  }

  private synchronized void offer(Worker worker, Stretch stretch) {
    Frontier later = hungry > 0 ? worker.frontier.divide(worker.pool) : null;
    if (later != null) {
      Stretch rest = new Stretch();
      rest.next = stretch.next;
      stretch.next = rest;
      assignments.add(new Assignment(later, worker.heap.copy(later.heapMark()), rest));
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
  private final class Member implements Runnable {
    private @Nullable Tools tools;

    @Override
    public void run() {
      Watch.enter(job.limits());
      for (Assignment work = nextAssignment(); work != null; work = nextAssignment()) {
        try {
          finish(work.stretch, search(work));
        } catch (RuntimeException | Error failure) {
          finish(work.stretch, failure);
        }
      }
      if (tools != null) {
        tools.close();
      }
    }

    private @Nullable Throwable search(Assignment work) {
      if (tools == null) {
        tools = new Tools(job);
      }
      Worker worker = new Worker(job, work.frontier, work.heap, tools);
      worker.skipWarmUp();
      Throwable failure = null;
      for (int steps = 1; failure == null && !closed && !worker.frontier.isEmpty(); steps++) {
        if (hungry > 0 && steps % STEPS_BETWEEN_OFFERS == 0) {
          offer(worker, work.stretch);
        }
        failure = Stretch.attempt(worker);
        if (!worker.answers.isEmpty() || steps % STEPS_BETWEEN_COUNTS == 0) {
          publish(worker, work.stretch);
        }
      }
      publish(worker, work.stretch);
      worker.tally.report(job.counters());
      return failure;
    }
  }
}
