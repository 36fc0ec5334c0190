package org.multilog.core.region.schedule;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Term;

/** What one task has found and nobody has taken yet. Segments are chained in Prolog's order. */
public final class AnswerSegment {
  public final List<Term[]> answers = new ArrayList<>();

  /** What the answers weigh: one each, and more for a large one. */
  public long weight;

  /** The number of answers, if they are only counted. */
  public long count;

  /** What ended it early. It counts only if every segment before ends without one. */
  public @Nullable Throwable failure;

  public boolean finished;

  @Nullable AnswerSegment next;

  /** Whether nothing more will be added to it. */
  public boolean hasEnded() {
    return finished || failure != null;
  }

  /** Appends its answers and its count to those of another, and gives their weight. */
  long moveTo(AnswerSegment other) {
    long moved = weight;
    other.answers.addAll(answers);
    other.weight += weight;
    other.count += count;
    answers.clear();
    weight = 0;
    count = 0;
    return moved;
  }
}
