package org.multilog.core.region;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/**
 * The solutions of a {@code findall/3} whose caller will only look at the best few. The template
 * says so, and others are dropped as they come. Lanes need not know, since the caller still sorts.
 *
 * <pre>
 * findall('$ranked'(Key, best(10, asc, first), Row), Goal, Rows)    % ties go to the first
 * findall('$ranked'(Key, best(10, desc, any), Row), Goal, Rows)     % a second key decides them
 * </pre>
 *
 * <p>A host that wants to see the best so far, from any thread, puts a ranking in place of the
 * {@code best/3}.
 */
public final class Ranking extends Opaque {
  private static final Functor RANKED = Functor.of("$ranked", 3);

  /** So many more than twice the best are kept before those that are beaten are removed. */
  private static final int SLACK = 16;

  /** A solution, and how many came before it. */
  private record Entry(long number, Struct solution) {}

  private final Criterion criterion;
  private final List<Entry> entries = new ArrayList<>();
  private AnswerFilter filter;
  private long seen;
  private int tidied;

  public Ranking(long best, boolean greatest, boolean tiesMatter) {
    criterion =
        new Criterion(
            Atom.NIL, greatest ? Criterion.Kind.GREATEST : Criterion.Kind.LEAST, best, tiesMatter);
    filter = new AnswerFilter(criterion, 0, 1);
  }

  /** The ranking that a dereferenced template asks for, if it asks for one. */
  public static @Nullable Ranking of(Term template) {
    if (!(template instanceof Struct ranked && ranked.functor() == RANKED)) {
      return null;
    }
    if (ranked.arg(1) instanceof Struct how
        && how.arity() == 3
        && how.arg(0) instanceof Int best
        && best.value() > 0) {
      return new Ranking(
          best.value(), how.arg(1) == Atom.of("desc"), how.arg(2) != Atom.of("first"));
    }
    return ranked.arg(1) instanceof Ranking given ? given : null;
  }

  /** What it wants of solutions that bind a key. */
  public Criterion criterion(Term key) {
    return new Criterion(key, criterion.kind(), criterion.best(), criterion.tiesMatter());
  }

  /** The key that a solution must at least equal, if there is one yet. */
  public @Nullable Num bound() {
    return filter.bound();
  }

  /** The solutions that it has been offered. */
  public long size() {
    return seen;
  }

  /**
   * Takes a copy of the template as a solution has bound it, unless that cannot be among the best.
   */
  public void add(Struct template) {
    if (filter.admits(template.arg(0))) {
      keep(new Entry(seen, (Struct) Terms.copyWithConstraints(template)));
    }
    seen++;
  }

  private synchronized void keep(Entry entry) {
    entries.add(entry);
    if (entries.size() > 2 * tidied + SLACK) {
      entries.removeIf(each -> filter.isBeaten(each.solution.arg(0)));
      tidied = entries.size();
    }
  }

  /**
   * Forgets the latest solutions. They will come again, and so beat those that they have beaten.
   */
  public synchronized void drop(long latest) {
    seen -= latest;
    entries.removeIf(each -> each.number >= seen);
    filter = new AnswerFilter(criterion, 0, 1);
    for (Entry entry : entries) {
      filter.admits(entry.solution.arg(0));
    }
  }

  /** Those that it has kept, in Prolog's order. Nobody may bind their variables while it runs. */
  public synchronized List<Term> solutions() {
    List<Term> solutions = new ArrayList<>();
    for (Entry entry : entries) {
      solutions.add(entry.solution);
    }
    return solutions;
  }

  @Override
  public String toString() {
    return "<ranking>";
  }
}
