package org.multilog.core.tabling;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Daemons;

/**
 * The threads of one evaluation. The caller's is the first, and others start only when work has
 * waited for a while.
 *
 * <p>One counter holds the turns that are queued or running. A turn counts those that it wakes
 * before it ends, so zero means that nothing runs and nothing can start. Looking at the subgoals
 * one by one would not do: one that was seen idle may be woken by one that is yet to be seen.
 */
final class EvaluationThreads {
  /** About what it costs to start a thread. */
  private static final long NANOS_PER_RECRUIT = 200_000;

  private static final long IDLE_MILLIS = 5;

  private final Evaluation evaluation;
  private final List<SubgoalQueue> workers = new CopyOnWriteArrayList<>();
  private final AtomicInteger turns = new AtomicInteger();
  private final long start = System.nanoTime();
  private volatile boolean over;

  // Guarded by this.
  private final List<Thread> helpers = new ArrayList<>();
  private @Nullable Throwable thrown;
  private int idle;
  private int allowed;

  EvaluationThreads(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  SubgoalQueue newWorker() {
    SubgoalQueue worker = new SubgoalQueue(evaluation, this);
    workers.add(worker);
    return worker;
  }

  boolean isOver() {
    return over;
  }

  void turnAdded() {
    turns.incrementAndGet();
  }

  /** Ends a turn. If it was the last, the caller gets a new one, in which it runs alone. */
  boolean turnEnded() {
    if (turns.decrementAndGet() > 0 || over) {
      return false;
    }
    turnAdded();
    return true;
  }

  /** A subgoal from any queue, or null after a wait if there is none. */
  @Nullable Subgoal steal() {
    for (SubgoalQueue victim : workers) {
      Subgoal stolen = victim.take(false);
      if (stolen != null) {
        return stolen;
      }
    }
    pause();
    return null;
  }

  /** Wakes an idle thread, or starts another if that is allowed and may pay. */
  synchronized void recruit() {
    if (idle > 0) {
      notifyAll();
    } else if (!over && System.nanoTime() - start > NANOS_PER_RECRUIT * workers.size()) {
      allowed = allowed == 0 ? evaluation.allowedThreads() : allowed;
      if (workers.size() < allowed) {
        Thread helper = Daemons.of("tabling-" + workers.size(), newWorker());

        helpers.add(helper);
        helper.start();
      }
    }
  }

  /** Stops all workers. Only the first cause counts, and null stands for a normal end. */
  synchronized void end(@Nullable Throwable cause) {
    if (!over) {
      thrown = cause;
      over = true;
      notifyAll();
    }
  }

  /** Waits for the other threads after the end, and gives its cause. */
  @Nullable Throwable join() {
    List<Thread> running;
    synchronized (this) {
      running = List.copyOf(helpers);
    }
    Daemons.join(running);

    return thrown;
  }

  @SuppressWarnings("WaitNotInLoop") // The worker loops.
  private synchronized void pause() {
    idle++;
    try {
      if (!over) {
        wait(IDLE_MILLIS);
      }
    } catch (InterruptedException forTheLimits) {
      Thread.currentThread().interrupt();
    } finally {
      idle--;
    }
  }
}
