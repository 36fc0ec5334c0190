package org.multilog.core.profile;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;

/** A goal in the program's own text. Whatever a library does for the goal is put down to it. */
public final class Site {
  /** The solutions that it gave as a generator. */
  public final AtomicLong candidates = new AtomicLong();

  /** Those of them that came to the next generator, or to the end of the search or of a test. */
  public final AtomicLong survivors = new AtomicLong();

  final AtomicLong subsets = new AtomicLong();
  final AtomicLong lanes = new AtomicLong();
  final @Nullable Origin clause;
  final int goalsAfter;
  final @Nullable Functor goal;
  private final @Nullable Profile profile;
  private final int number;

  Site(
      @Nullable Profile profile,
      int number,
      @Nullable Origin clause,
      int goalsAfter,
      @Nullable Functor goal) {
    this.goalsAfter = goalsAfter;
    this.profile = profile;
    this.number = number;
    this.clause = clause;
    this.goal = goal;
  }

  /** The site of a clause where there is no profile. It only serves errors, and counts nothing. */
  public static Site unprofiled(int number, Origin clause) {
    return new Site(null, number, clause, 0, null);
  }

  /** The site if a profile counts at it, or else null. */
  public static @Nullable Site profiled(@Nullable Site site) {
    return site == null || site.profile == null ? null : site;
  }

  /** The clause of a site, and null for none. */
  public static @Nullable Origin origin(@Nullable Site site) {
    return site == null ? null : site.clause;
  }

  /** What tells a site from the others of its profile, and 0 for none. */
  public static int number(@Nullable Site site) {
    return site == null ? 0 : site.number;
  }

  /** The site in the same clause that so many goals follow. Only a profile tells them apart. */
  public Site followedBy(int goals) {
    return profile == null ? this : profile.site(clause, goals);
  }

  /** The site of a goal of this clause, or this one if it is a goal already. */
  public Site calling(@Nullable Functor functor) {
    return profile == null || goal != null || functor == null
        ? this
        : profile.site(clause, goalsAfter, functor);
  }

  /** Notes a subset in which its candidates were tested. */
  public void ranOn(int width) {
    subsets.incrementAndGet();
    lanes.addAndGet(width);
  }

  /** Notes that the search left the lanes here, so many times. */
  public void left(Departure how, Cause cause, long times) {
    if (profile != null) {
      profile.note(new Profile.Event(this, how, cause), times);
    }
  }

  /** The file and the line of its clause. */
  String place() {
    if (Origin.ASSERTED.equals(clause)) {
      return "an asserted clause";
    }
    return clause == null ? "the query" : clause.file() + ":" + clause.line();
  }
}
