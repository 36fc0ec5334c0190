package org.multilog.core.region.schedule;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Bounds;
import org.multilog.core.tuning.MultiTuning;

/**
 * Decides which task of a region runs, and keeps their answers in order. A task is asked to divide
 * only while a worker is idle. It starts no thread and reads no clock: a pool of threads does that.
 *
 * <p>A task <em>leads</em> if the query can have no answer before that task has advanced. It comes
 * before all others, so the search ends wherever Prolog ends. The others may get only so far ahead.
 */
public final class Scheduler {
  private static final long POLL_MILLIS = 4;

  public final Bounds limits;
  public final int workers;
  private final AnswerChain root;

  /** The assignments that no worker has in hand, oldest first. */
  private final List<Assignment> parked = new ArrayList<>();

  private int running;
  private long steals;
  private int mostRunning;

  private volatile int demand;

  /** The weight of the answers that have been found and not taken. */
  private long waiting;

  private volatile boolean stepwise;
  private volatile boolean hungry;
  private volatile boolean crowded;
  private volatile boolean closed;
  private volatile boolean suspended;
  private volatile boolean mayDivide = true;

  /** A search that is one task so far. It is speculative if its first answer may do. */
  public Scheduler(Subsearch whole, boolean speculative, int workers, Bounds limits) {
    this.workers = workers;
    this.limits = limits;
    root = new AnswerChain(speculative, /* stepwise= */ true);
    parked.add(new Assignment(this, whole, root, root.first));
    demand = 1;
  }

  /**
   * An assignment for an idle worker, or null if there is none.
   *
   * @param anyhow whether the worker has waited in vain, and would take one that is far ahead
   */
  public synchronized @Nullable Assignment next(boolean anyhow) {
    Assignment best = null;
    for (Assignment each : parked) {
      if (isReady(each) && (best == null || (leads(each) && !leads(best)))) {
        best = each;
      }
    }
    for (int i = parked.size() - 1; best == null && anyhow && i >= 0; i--) {
      best = isBlocked(parked.get(i)) ? null : parked.get(i);
    }
    if (best != null) {
      parked.remove(best);
      best.stepsAhead = best.stepsAhead > MultiTuning.MOST_STEPS_AHEAD ? 0 : best.stepsAhead;
      mostRunning = Math.max(mostRunning, ++running);
      review();
    }
    return best;
  }

  /** Advances an assignment by one step, and says whether its worker still has it in hand. */
  public boolean advance(Assignment own) {
    waitWhileSuspended();
    boolean goesOn = false;
    try {
      if (!own.isCancelled()) {
        if (hungry && mayDivide) {
          own.task.divide(own);
        }
        goesOn = own.task.step(own);
      }
    } catch (RuntimeException | Error failure) {
      own.found.failure = failure;
    }
    if (!goesOn) {
      finish(own);
      return false;
    }
    own.stepsAhead += own.isSpeculative() ? 1 : 0;
    boolean due = ++own.steps % MultiTuning.STEPS_PER_REPORT == 0;
    return (!due && own.found.answers.isEmpty() && own.awaited == null) || report(own, due);
  }

  private synchronized boolean report(Assignment own, boolean mayGiveWay) {
    publish(own);
    boolean leading = leads(own);
    own.stepsAhead = leading ? 0 : own.stepsAhead;
    if (own.task.isMovable() && (!isReady(own) || (mayGiveWay && !leading && isLeaderParked()))) {
      park(own);
      return false;
    }
    review();
    while (!isReady(own)) {
      pause();
    }
    return true;
  }

  /** Takes back an assignment that its worker has in hand. */
  public synchronized void park(Assignment own) {
    parked.add(own);
    running--;
    review();
  }

  /** The last answers come with the end, so that the caller can know an answer to be the last. */
  private void finish(Assignment own) {
    try {
      own.task.close();
    } finally {
      synchronized (this) {
        own.segment.failure = own.found.failure;
        own.segment.finished = true;
        running--;
        publish(own);
        review();
        notifyAll();
      }
    }
  }

  private void publish(Assignment own) {
    AnswerChain chain = own.chain();
    chain.asked &= own.found.answers.isEmpty();
    long weight = own.found.moveTo(own.segment);
    waiting += chain.cancelled ? 0 : weight;
    chain.trim();
    Assignment waiter = chain.waiter;
    if (waiter != null && chain.hasNews()) {
      waiter.awaited = null;
      chain.waiter = null;
    }
    if (!crowded && (waiting > mostWaiting() / 4 || isFull(own)) && !leads(own)) {
      crowded = true;
    }
    if (chain == root && chain.hasNews()) {
      notifyAll();
    }
  }

  private void review() {
    int ready = 0;
    for (Assignment each : parked) {
      ready += isReady(each) ? 1 : 0;
    }
    demand = running + ready;
    hungry = demand < workers && parked.size() < MultiTuning.MOST_PARKED * workers;
    if (ready > 0) {
      notifyAll();
    }
  }

  private boolean isLeaderParked() {
    for (Assignment each : parked) {
      if (isReady(each) && leads(each)) {
        return true;
      }
    }
    return false;
  }

  private boolean leads(Assignment assignment) {
    for (Assignment each = assignment; each != null; each = each.chain().waiter) {
      if (each.segment != each.chain().first) {
        return false;
      }
      if (each.chain() == root) {
        return true;
      }
    }
    return false;
  }

  private boolean isReady(Assignment own) {
    return own.isCancelled()
        || (!isBlocked(own) && (own.stepsAhead <= MultiTuning.MOST_STEPS_AHEAD || leads(own)));
  }

  /** The leader never waits for the others, whose answers cannot be taken before its own. */
  private boolean isBlocked(Assignment own) {
    return own.awaited != null
        || (own.isStepwise() && !own.chain().asked)
        || (leads(own)
            ? own.segment.weight > MultiTuning.MOST_WAITING
            : waiting > mostWaiting() || isFull(own));
  }

  /** Whether its worker would do better to help nearer to the leader. */
  private static boolean isFull(Assignment own) {
    return own.task.isMovable() && own.segment.weight > MultiTuning.MOST_WAITING / 8;
  }

  private long mostWaiting() {
    return (long) MultiTuning.MOST_WAITING * Math.max(2, workers) / 2;
  }

  synchronized void append(Assignment own, Subsearch later) {
    parked.add(new Assignment(this, later, own.chain(), insertAfter(own.segment)));
    steals++;
    review();
  }

  synchronized AnswerChain fork(
      List<? extends Subsearch> tasks, boolean speculative, boolean inSteps) {
    AnswerChain chain = new AnswerChain(speculative, inSteps);
    AnswerSegment segment = null;
    for (Subsearch task : tasks) {
      segment = segment == null ? chain.first : insertAfter(segment);
      parked.add(new Assignment(this, task, chain, segment));
    }
    steals++;
    review();
    return chain;
  }

  private static AnswerSegment insertAfter(AnswerSegment earlier) {
    AnswerSegment later = new AnswerSegment();
    later.next = earlier.next;
    earlier.next = later;
    return later;
  }

  synchronized boolean join(Assignment own, AnswerChain fork, AnswerSegment taken) {
    if (collect(fork, taken)) {
      return true;
    }
    fork.asked = true;
    own.awaited = fork;
    fork.waiter = own;
    return false;
  }

  synchronized void splice(Assignment own, AnswerChain fork) {
    AnswerSegment before = own.segment;
    AnswerSegment last = fork.first;
    while (last.next != null) {
      last = last.next;
    }
    last.next = before.next;
    before.next = fork.first;
    before.finished = true;
    fork.host = own.chain();
    AnswerSegment after = insertAfter(last);
    publish(own);
    own.segment = after;
    review();
  }

  synchronized void cancel(AnswerChain fork) {
    fork.cancelled = true;
    for (AnswerSegment segment = fork.first; segment != null; segment = segment.next) {
      waiting -= segment.weight;
    }
    review();
  }

  /** Moves the next answers to a segment of the caller's, and says whether there was any news. */
  public synchronized boolean collect(AnswerSegment taken) {
    return collect(root, taken);
  }

  private boolean collect(AnswerChain chain, AnswerSegment taken) {
    chain.trim();
    if (!chain.hasNews()) {
      return false;
    }
    do {
      waiting -= chain.first.moveTo(taken);
      chain.trim();
    } while (!chain.first.answers.isEmpty());
    // The count of the segments that were just dropped.
    chain.first.moveTo(taken);
    taken.failure = chain.first.failure;
    taken.finished = chain.first.finished && taken.failure == null;
    review();
    notifyAll();
    return true;
  }

  /** Whether there is anything to {@link #collect}. */
  public synchronized boolean hasNews() {
    return root.hasNews();
  }

  /** The answers that have been counted and not taken. */
  public synchronized long counted() {
    long count = 0;
    for (AnswerSegment segment = root.first; segment != null; segment = segment.next) {
      count += segment.count;
    }
    return count;
  }

  /** About the number of answers that have been found and not taken. */
  public synchronized long waiting() {
    return waiting;
  }

  /** How often a task has parted with work. */
  public synchronized long steals() {
    return steals;
  }

  /** The most tasks that were running at once. */
  public synchronized int mostRunning() {
    return mostRunning;
  }

  /**
   * Makes the search stop at each answer until it is told to {@link #proceed}, so that it can go on
   * from there in a changed program. That is chosen before the first step, and may be given up.
   */
  public synchronized void setStepwise(boolean wanted) {
    stepwise = wanted;
    review();
  }

  public boolean isStepwise() {
    return stepwise;
  }

  /** Lets a stepwise search look for its next answer. */
  public synchronized void proceed() {
    root.asked = true;
    review();
  }

  /** Lets tasks divide, or keeps them from it while the caller has a use for a core of its own. */
  public void allowDivision(boolean wanted) {
    mayDivide = wanted;
  }

  /** Stops the workers at their next chance, even in the middle of a step, or lets them go on. */
  public synchronized void suspend(boolean wanted) {
    suspended = wanted;
    notifyAll();
  }

  public boolean isSuspended() {
    return suspended;
  }

  void waitWhileSuspended() {
    if (suspended) {
      synchronized (this) {
        while (suspended && !closed) {
          pause();
        }
      }
    }
  }

  /** Waits a little, or until something has changed. The caller holds the lock. */
  @SuppressWarnings("WaitNotInLoop") // Each caller loops.
  public void pause() {
    try {
      wait(POLL_MILLIS);
    } catch (InterruptedException interruption) {
      // The limits see the flag, and stop the query.
      Thread.currentThread().interrupt();
    }
  }

  /** The tasks that are running or could be. */
  public int demand() {
    return demand;
  }

  boolean isCrowded() {
    return crowded;
  }

  public boolean isClosed() {
    return closed;
  }

  /** Whether no task is left. */
  public synchronized boolean isOver() {
    return running == 0 && parked.isEmpty();
  }

  /** Cancels every task. Each still needs a worker to take it up and close it. */
  public synchronized void close() {
    closed = true;
    notifyAll();
  }
}
