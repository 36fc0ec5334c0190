package org.multilog.core.region.schedule;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Bounds;

/**
 * A task, and the place of its answers in the order. It is all that the task sees of the others.
 */
public final class Assignment implements Bounds {
  /** What the task has found since it last reported. */
  public final AnswerSegment found = new AnswerSegment();

  final Subsearch task;
  AnswerSegment segment;

  /** The chain that it waits for. */
  @Nullable AnswerChain awaited;

  /** The steps that it has made, and those of them since it was last known to be needed. */
  int steps;

  int stepsAhead;

  private final Scheduler scheduler;
  private volatile AnswerChain chain;

  Assignment(Scheduler scheduler, Subsearch task, AnswerChain chain, AnswerSegment segment) {
    this.scheduler = scheduler;
    this.task = task;
    this.chain = chain;
    this.segment = segment;
  }

  AnswerChain chain() {
    AnswerChain current = chain.current();
    if (current != chain) {
      chain = current;
    }
    return current;
  }

  boolean isCancelled() {
    return scheduler.isClosed() || chain().cancelled;
  }

  /** Whether its first answer is likely to be the only one that is wanted. */
  public boolean isSpeculative() {
    return chain().speculative;
  }

  /** Whether work that is far ahead would only wait, since too many answers have piled up. */
  public boolean isCrowded() {
    return scheduler.isCrowded();
  }

  /** Whether it must end its step at each answer, and {@link #join} what it gives away. */
  public boolean isStepwise() {
    return chain().stepwise && scheduler.isStepwise();
  }

  /** Gives away work that comes after all that the task has left. */
  public void append(Subsearch later) {
    scheduler.append(this, later);
  }

  /** Gives away work, in order. The task must later {@link #join}, {@link #splice} or cancel it. */
  public AnswerChain fork(List<? extends Subsearch> tasks, boolean speculative, boolean stepwise) {
    return scheduler.fork(tasks, speculative, stepwise);
  }

  /**
   * Takes what a fork has found, and says whether there was anything. If not, the task must end its
   * step, and gets the next when there is.
   */
  public boolean join(AnswerChain fork, AnswerSegment taken) {
    return scheduler.join(this, fork, taken);
  }

  /** Makes all the answers of a fork the task's own next ones, without waiting for them. */
  public void splice(AnswerChain fork) {
    scheduler.splice(this, fork);
  }

  /** Stops the work on a fork. */
  public void cancel(AnswerChain fork) {
    scheduler.cancel(fork);
  }

  @Override
  public void poll() {
    scheduler.limits.poll();
    scheduler.waitWhileSuspended();
    if (isCancelled()) {
      task.interrupt();
    }
  }

  @Override
  public long memory() {
    return scheduler.limits.memory();
  }
}
