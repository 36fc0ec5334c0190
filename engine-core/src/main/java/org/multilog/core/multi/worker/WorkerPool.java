package org.multilog.core.multi.worker;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Daemons;
import org.multilog.core.region.schedule.AnswerSegment;
import org.multilog.core.region.schedule.Assignment;
import org.multilog.core.region.schedule.Scheduler;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Watch;

/** The threads that run the tasks of a {@link Scheduler}. Each starts when there is work for it. */
public final class WorkerPool implements AutoCloseable {
  /** How long an idle worker hopes for work near the leader before it takes any. */
  private static final long PATIENCE_NANOS = 1_000_000;

  /** How long the caller works before it looks at its own affairs again. */
  private static final long SHIFT_NANOS = 4_000_000;

  /** The steps that show a search to be worth a thread that runs ahead of the caller. */
  private static final int STEPS_BEFORE_THREADS = 8;

  public final Scheduler scheduler;
  private final String name;
  private final Runnable atThreadEnd;

  /** 1 if the caller is one of the workers whenever it would otherwise wait, or else 0. */
  private final int callers;

  private final List<Thread> threads = new ArrayList<>();
  private volatile int started;
  private long callerSteps;

  private WorkerPool(Scheduler scheduler, String name, int callers, Runnable atThreadEnd) {
    this.scheduler = scheduler;
    this.name = name;
    this.callers = callers;
    this.atThreadEnd = atThreadEnd;
  }

  /** A pool that runs beside its caller from now on. Each thread does one last thing. */
  public static WorkerPool besideCaller(Scheduler scheduler, String name, Runnable atThreadEnd) {
    WorkerPool pool = new WorkerPool(scheduler, name, 0, atThreadEnd);
    pool.grow(0);
    return pool;
  }

  /** A pool for movable tasks. A small search is over before it has started any thread. */
  public static WorkerPool withCaller(Scheduler scheduler, String name) {
    return new WorkerPool(scheduler, name, 1, () -> {});
  }

  /** As {@link #take}, but works a little instead of waiting. */
  public void workAndTake(AnswerSegment taken) {
    if (!scheduler.hasNews()) {
      scheduler.limits.poll();
      workUntilNews();
    }
    scheduler.collect(taken);
  }

  /** Whether the search goes on without the caller. */
  public boolean hasThreads() {
    synchronized (scheduler) {
      return !threads.isEmpty();
    }
  }

  /** Moves what has been found to a segment of the caller's, or waits a little for something. */
  public void take(AnswerSegment taken) {
    synchronized (scheduler) {
      if (!scheduler.collect(taken)) {
        scheduler.limits.poll();
        scheduler.pause();
      }
    }
  }

  private void workUntilNews() {
    long end = System.nanoTime() + SHIFT_NANOS;
    Assignment own = null;
    Bounds outer = Watch.current();
    try {
      do {
        own = own != null ? own : await(/* caller= */ true);
        if (own != null) {
          Watch.enter(own);
          own = scheduler.advance(own) ? own : null;
          callerSteps++;
          grow(callers);
        }
      } while (!scheduler.hasNews() && System.nanoTime() - end < 0);
    } finally {
      Watch.enter(outer);
      if (own != null) {
        scheduler.park(own);
      }
    }
    if (callerSteps > STEPS_BEFORE_THREADS && scheduler.hasNews()) {
      grow(0);
    }
  }

  /** An assignment, or null if there is none for some time or the caller has answers to take. */
  private @Nullable Assignment await(boolean caller) {
    synchronized (scheduler) {
      long since = System.nanoTime();
      Assignment next = scheduler.next(false);
      boolean patient = true;
      while (next == null && patient && !(caller ? scheduler.hasNews() : scheduler.isOver())) {
        scheduler.pause();
        patient = System.nanoTime() - since < PATIENCE_NANOS;
        next = scheduler.next(!patient);
      }
      return next;
    }
  }

  /** Starts a thread if there is more to do than those that there are, and so many others, can. */
  private void grow(int others) {
    if (started < Math.min(scheduler.demand() - others, scheduler.workers - callers)) {
      synchronized (scheduler) {
        if (!scheduler.isClosed() && started < scheduler.workers - callers) {
          start();
        }
      }
    }
  }

  private void start() {
    Thread thread = Daemons.of(name + "-" + started, new Member());
    try {
      thread.start();
    } catch (OutOfMemoryError noMoreThreads) {
      if (started + callers == 0) {
        throw noMoreThreads;
      }
      started = scheduler.workers;
      return;
    }
    threads.add(thread);
    started = threads.size();
  }

  @Override
  public void close() {
    scheduler.close();
    Daemons.join(threads);
    for (Assignment left = scheduler.next(true); left != null; left = scheduler.next(true)) {
      scheduler.advance(left);
    }
  }

  /** The life of one thread. */
  private final class Member implements Runnable {
    @Override
    public void run() {
      while (!scheduler.isOver()) {
        Assignment own = await(/* caller= */ false);
        Watch.enter(own);
        while (own != null && scheduler.advance(own)) {
          grow(callers);
        }
      }
      atThreadEnd.run();
    }
  }
}
