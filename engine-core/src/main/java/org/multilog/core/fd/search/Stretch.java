package org.multilog.core.fd.search;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A run of neighbouring subtrees. Only the thread that has claimed it may touch its search. */
final class Stretch {
  final DepthFirst search;

  /** What helpers have found in it ahead of the consumer. */
  final Deque<long[]> answers = new ArrayDeque<>();

  /** What ended a helper's search, to be thrown when the consumer gets that far. */
  @Nullable Throwable failure;

  /** The one that follows it in Prolog's order. */
  @Nullable Stretch next;

  boolean claimed;

  /** Whether the consumer has reached it, so that helpers must leave it. */
  volatile boolean wanted;

  Stretch(DepthFirst search) {
    this.search = search;
  }

  boolean isUnfinished() {
    return failure == null && search.hasAlternatives();
  }
}
