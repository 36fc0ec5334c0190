package org.multilog.core.tabling;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** One thread's share of an evaluation: a queue of subgoals, from which the others may steal. */
final class SubgoalQueue implements Runnable {
  private static final int TURNS_PER_ATTENTION = 32;

  final Evaluation evaluation;
  private final EvaluationThreads pool;
  private final Deque<Subgoal> queue = new ArrayDeque<>();
  private @Nullable Runner spare;

  SubgoalQueue(Evaluation evaluation, EvaluationThreads pool) {
    this.evaluation = evaluation;
    this.pool = pool;
  }

  @Override
  public void run() {
    try {
      for (int turn = 1; !pool.isOver(); turn++) {
        Subgoal next = take(true);
        if (next == null) {
          next = pool.steal();
        }
        if (next != null) {
          next.run(this);
          while (pool.turnEnded()) {
            evaluation.completion.breakCycle(this);
          }
        }
        if (next == null || turn % TURNS_PER_ATTENTION == 0) {
          attend();
        }
      }
    } catch (RuntimeException | Error thrown) {
      pool.end(thrown);
    }
  }

  /**
   * Queues a subgoal. A new one goes first, which keeps the search deep and narrow. One that is
   * woken goes last, so that its answers pile up into a batch.
   */
  void schedule(Subgoal subgoal, boolean isNew) {
    pool.turnAdded();
    synchronized (this) {
      if (isNew) {
        queue.addFirst(subgoal);
      } else {
        queue.addLast(subgoal);
      }
    }
  }

  /** Removes the next subgoal for this worker itself, or the last one for a thief. */
  synchronized @Nullable Subgoal take(boolean own) {
    return own ? queue.pollFirst() : queue.pollLast();
  }

  /** Obeys the limits, and calls for help if work is waiting. */
  void attend() {
    evaluation.checkLimits();
    if (hasWork()) {
      pool.recruit();
    }
  }

  /** A runner that is not in use. */
  Runner runner() {
    Runner runner = spare;
    spare = null;
    return runner != null ? runner : evaluation.newRunner(this);
  }

  /** Takes back a runner. One that was paused is older than the spare, and has more plans. */
  void keep(Runner runner) {
    if (spare != null) {
      evaluation.retire(spare);
    }
    spare = runner;
  }

  private synchronized boolean hasWork() {
    return !queue.isEmpty();
  }
}
