package org.multilog.core.profile;

import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;

/** A goal in the program's own text. Whatever a library does for the goal is put down to it. */
public final class Site {
  /** The solutions that it gave as a generator. */
  public final LongAdder candidates = new LongAdder();

  /** Those of them that came to the next generator, or to the end of the search or of a test. */
  public final LongAdder survivors = new LongAdder();

  final LongAdder subsets = new LongAdder();
  final LongAdder lanes = new LongAdder();
  final @Nullable Origin clause;
  final @Nullable Functor goal;
  private final Profile profile;
  private final int number;

  Site(Profile profile, int number, @Nullable Origin clause, @Nullable Functor goal) {
    this.profile = profile;
    this.number = number;
    this.clause = clause;
    this.goal = goal;
  }

  /** What tells a site from the others of its profile, and 0 for none. */
  public static int number(@Nullable Site site) {
    return site == null ? 0 : site.number;
  }

  /** The site of a goal of this clause, or this one if it is a goal already. */
  public Site calling(@Nullable Functor functor) {
    return goal != null || functor == null ? this : profile.site(clause, functor);
  }

  /** Notes a subset in which its candidates were tested. */
  public void ranOn(int width) {
    subsets.increment();
    lanes.add(width);
  }

  /** Notes that the search left the lanes here, so many times. */
  public void left(Departure how, Cause cause, long times) {
    profile.note(new Profile.Event(this, how, cause), times);
  }

  /** The file and the line of its clause. */
  String place() {
    return clause == null ? "the query" : clause.file() + ":" + clause.line();
  }
}
