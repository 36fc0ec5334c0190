package org.multilog.core.region.schedule;

import org.jspecify.annotations.Nullable;

/**
 * The answers of a region, or of the alternatives that a task has given away and will come back to.
 * The lock of its {@link Scheduler} guards it.
 */
public final class AnswerChain {
  /** Whether its first answer is likely to be the only one that is wanted. */
  final boolean speculative;

  /** Whether it is one task, which stops at each answer until it is {@link #asked} for the next. */
  final boolean stepwise;

  boolean asked = true;

  /** The earliest segment that has not been taken in full. */
  AnswerSegment first = new AnswerSegment();

  /** The assignment that cannot go on until it has news. */
  @Nullable Assignment waiter;

  /** The chain that its segments have become a part of. */
  volatile @Nullable AnswerChain host;

  volatile boolean cancelled;

  AnswerChain(boolean speculative, boolean stepwise) {
    this.stepwise = stepwise;
    this.speculative = speculative;
  }

  /** The chain that holds its segments now. */
  AnswerChain current() {
    AnswerChain chain = this;
    for (AnswerChain next = host; next != null; next = chain.host) {
      chain = next;
    }
    return chain;
  }

  /** Drops the segments at its start that have nothing left but a count. */
  void trim() {
    while (first.finished
        && first.failure == null
        && first.answers.isEmpty()
        && first.next != null) {
      first.next.count += first.count;
      first = first.next;
    }
  }

  /** Whether there are answers to take, or it has come to its end. */
  boolean hasNews() {
    return !first.answers.isEmpty() || first.hasEnded();
  }
}
