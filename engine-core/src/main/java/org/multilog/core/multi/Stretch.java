package org.multilog.core.multi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Term;

/** What one worker has found and nobody has taken yet. Stretches are chained in Prolog's order. */
final class Stretch {
  final List<Term[]> answers = new ArrayList<>();
  long count;

  /** What ended it early. It counts only if every stretch before ends without one. */
  @Nullable Throwable failure;

  boolean finished;
  @Nullable Stretch next;

  /** Whether nothing more will be added to it. */
  boolean hasEnded() {
    return finished || failure != null;
  }

  /** Takes over what a worker has found, and gives the number of answers among that. */
  int collect(Worker worker) {
    int found = worker.answers.size();
    answers.addAll(worker.answers);
    worker.answers.clear();
    count += worker.count;
    worker.count = 0;
    return found;
  }

  /** Runs one step of a worker, and gives what went wrong in it, if anything. */
  static @Nullable Throwable attempt(Worker worker) {
    try {
      worker.step();
      return null;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      return failure;
    }
  }
}
