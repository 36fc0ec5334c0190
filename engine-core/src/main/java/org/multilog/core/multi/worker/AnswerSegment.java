package org.multilog.core.multi.worker;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Term;

/** What one worker has found and nobody has taken yet. Segments are chained in Prolog's order. */
public final class AnswerSegment {
  public final List<Term[]> answers = new ArrayList<>();
  public long count;

  /** What ended it early. It counts only if every segment before ends without one. */
  public @Nullable Throwable failure;

  public boolean finished;
  @Nullable AnswerSegment next;

  /** Whether nothing more will be added to it. */
  public boolean hasEnded() {
    return finished || failure != null;
  }

  /** Takes over what a worker has found, and gives the number of answers among that. */
  public int collect(Worker worker) {
    int found = worker.answers.size();
    answers.addAll(worker.answers);
    worker.answers.clear();
    count += worker.count;
    worker.count = 0;
    return found;
  }

  /** Runs one step of a worker, and gives what went wrong in it, if anything. */
  public static @Nullable Throwable attempt(Worker worker) {
    try {
      worker.step();
      return null;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      return failure;
    }
  }
}
