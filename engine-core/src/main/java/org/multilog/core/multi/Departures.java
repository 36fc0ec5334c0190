package org.multilog.core.multi;

import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.profile.Cause;
import org.multilog.core.profile.Departure;
import org.multilog.core.profile.Profile;
import org.multilog.core.profile.Site;
import org.multilog.core.region.Continuation;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Tells a profile where and why a search did not run in lanes. Without one it does nothing. */
final class Departures {
  private final @Nullable Profile profile;
  private final Effects effects;

  Departures(Counters counters, Effects effects) {
    profile = counters.profile();
    this.effects = effects;
  }

  /** Notes that a goal could not start a region, for what it does or what follows it does. */
  void refused(Term goal, Continuation continuation) {
    if (profile != null) {
      note(continuation.callerOrigin(), goal, Departure.REFUSED, obstacle(goal), 1);
    }
  }

  /** Notes that a goal was not chosen to start a region. */
  void declined(Term goal, Continuation continuation, Cause cause) {
    note(continuation.callerOrigin(), goal, Departure.REFUSED, cause, 1);
  }

  /** Notes that a region ends short of the end of its search, and what became of it. */
  void stopped(Extent extent, Departure how, long times) {
    Continuation resume = extent.resume();
    if (profile != null && resume.kind() == Continuation.Kind.GOAL) {
      note(resume.origin(), resume.goal(), how, obstacle(resume.goal()), times);
    } else if (resume.kind() == Continuation.Kind.BARRIER) {
      note(extent.origins().get(extent.origins().size() - 1), null, how, Cause.BARRIER, times);
    }
  }

  /** Notes that a region has given up. */
  void fellBack(Extent extent, Throwable failure) {
    if (failure instanceof TooComplex unfit) {
      Site site = unfit.site();
      if (site != null) {
        site.left(Departure.FELL_BACK, unfit.why(), 1);
      } else {
        note(extent.origins().get(0), null, Departure.FELL_BACK, unfit.why(), 1);
      }
    } else {
      Cause cause = failure instanceof StackOverflowError ? Cause.COMPLEX_TERMS : Cause.MEMORY;
      note(extent.origins().get(0), null, Departure.FELL_BACK, cause, 1);
    }
  }

  private Cause obstacle(Term goal) {
    int found = effects.of(goal);
    if ((found & Effects.IMPURE) != 0) {
      return Cause.SIDE_EFFECT;
    }
    return (found & Effects.READS) != 0 ? Cause.CHANGING_PREDICATE : Cause.CHANGED_TERM;
  }

  private void note(
      @Nullable Origin clause, @Nullable Term goal, Departure how, Cause cause, long times) {
    if (profile != null) {
      profile
          .site(clause, 0)
          .calling(goal == null ? null : predicate(goal.deref()))
          .left(how, cause, times);
    }
  }

  /** The predicate that a user would say a goal calls. */
  private static @Nullable Functor predicate(Term goal) {
    if (!(goal instanceof Struct struct)) {
      return goal instanceof Atom atom ? Functor.of(atom, 0) : null;
    }
    boolean wraps =
        struct.functor() == Functor.of("$clauses", 2) || struct.functor() == Functor.of("disj", 1);
    return wraps ? predicate(struct.arg(0)) : struct.functor();
  }
}
