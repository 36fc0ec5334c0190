package org.multilog.core.region;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.NumericOrder;
import org.multilog.core.term.Real;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/**
 * Drops the answers of a stretch of a search that cannot change what a {@link Criterion} asks for.
 * It sees them in Prolog's order, and the consumer takes those that pass as it would take them all.
 * So ties, errors and keys that are no numbers come out as in Prolog.
 *
 * <p>For a sum it keeps the integers, and gives their total as one last answer.
 */
public final class AnswerFilter {
  private final Criterion criterion;

  /** The position of the key among the values of an answer, and the number of those. */
  private final int position;

  private final int values;

  /** The best keys so far, with the worst of them on top. */
  private final PriorityQueue<Num> best;

  /** The integers that may still pass. */
  private long lowest = Long.MIN_VALUE;

  private long highest = Long.MAX_VALUE;

  /** A float and an integer can be equal and still differ in the standard order. */
  private boolean sawOther;

  /** An extreme that has become NaN is replaced by whatever comes next. */
  private boolean sawNaN;

  private long total;

  public AnswerFilter(Criterion criterion, int position, int values) {
    this.criterion = criterion;
    this.position = position;
    this.values = values;
    best =
        new PriorityQueue<>(
            new Comparator<Num>() {
              @Override
              public int compare(Num left, Num right) {
                return merit(left, right);
              }
            });
  }

  /** A filter for answers that are the values of some variables, or null if the key is not one. */
  public static @Nullable AnswerFilter of(@Nullable Criterion criterion, List<Var> variables) {
    int position = criterion == null ? -1 : variables.indexOf(criterion.key());
    return criterion == null || position < 0
        ? null
        : new AnswerFilter(criterion, position, variables.size());
  }

  /** A filter for a stretch that comes after all that this one has seen. */
  public AnswerFilter later() {
    AnswerFilter later = new AnswerFilter(criterion, position, values);
    later.best.addAll(best);
    later.lowest = lowest;
    later.highest = highest;
    later.sawOther = sawOther;
    later.sawNaN = sawNaN;
    return later;
  }

  public Criterion criterion() {
    return criterion;
  }

  /** Positive if the first of two keys is the better, and 0 if they are equal. */
  private int merit(Num left, Num right) {
    int order = NumericOrder.compare(left, right);
    return criterion.kind() == Criterion.Kind.GREATEST ? order : -order;
  }

  /**
   * Whether it has dealt with an answer that has this key. The answer may be out of order, as long
   * as it comes after all that were {@link #admits admitted}.
   */
  public boolean absorbs(long key) {
    if (criterion.kind() != Criterion.Kind.SUM) {
      return key < lowest || key > highest;
    }
    long sum = total + key;
    boolean fits = ((total ^ sum) & (key ^ sum)) >= 0;
    total = fits ? sum : total;
    return fits;
  }

  /** Whether the next answer must go on to the consumer. */
  public boolean admits(Term[] answer) {
    return admits(answer[position].deref());
  }

  /** The same, given its key. */
  public boolean admits(Term key) {
    if (key instanceof Int small && absorbs(small.value())) {
      return false;
    }
    if (isNaN(key)) {
      sawNaN = true;
      lowest = Long.MIN_VALUE;
      highest = Long.MAX_VALUE;
    }
    if (criterion.kind() == Criterion.Kind.SUM || sawNaN || !(key instanceof Num number)) {
      return true;
    }
    if (isBeaten(number)) {
      return false;
    }
    sawOther |= !(number instanceof Int);
    best.add(number);
    if (best.size() > criterion.best()) {
      best.poll();
    }
    if (bound() instanceof Int worst) {
      narrowTo(worst.value(), criterion.tiesMatter() || sawOther);
    }
    return true;
  }

  private void narrowTo(long worst, boolean tiesPass) {
    if (criterion.kind() == Criterion.Kind.GREATEST) {
      lowest = tiesPass || worst == Long.MAX_VALUE ? worst : worst + 1;
    } else {
      highest = tiesPass || worst == Long.MIN_VALUE ? worst : worst - 1;
    }
  }

  /** Whether enough keys are strictly better than one. */
  public boolean isBeaten(Term key) {
    Num bound = bound();
    return bound != null && key instanceof Num number && merit(bound, number) > 0;
  }

  /** The worst of the best keys, or null if there are not yet as many as are wanted. */
  public @Nullable Num bound() {
    return sawNaN || best.size() < criterion.best() ? null : best.peek();
  }

  /** Adds the answer that stands for the integers that it has kept, at the end of its stretch. */
  public void addTotalTo(List<Term[]> answers) {
    if (total != 0) {
      Term[] answer = new Term[values];
      Arrays.fill(answer, Atom.NIL);
      answer[position] = Int.of(total);
      answers.add(answer);
      total = 0;
    }
  }

  /**
   * Whether an answer that has passed shows that others should not have been dropped: the order of
   * a sum matters once it is not exact, and NaN makes a running extreme start again.
   */
  public boolean isSpoiledBy(Term[] answer) {
    Term key = answer[position].deref();
    return criterion.kind() == Criterion.Kind.SUM ? !Terms.isInteger(key) : isNaN(key);
  }

  private static boolean isNaN(Term key) {
    return key instanceof Real real && Double.isNaN(real.value());
  }
}
