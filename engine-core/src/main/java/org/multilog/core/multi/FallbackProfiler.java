package org.multilog.core.multi;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.analysis.Impurity;
import org.multilog.core.multi.worker.Interruption;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.profile.Cause;
import org.multilog.core.profile.Departure;
import org.multilog.core.profile.Profile;
import org.multilog.core.profile.Site;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.GoalSnapshot;
import org.multilog.core.region.Region;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;

/** Tells a profile where and why a search did not run in lanes. Without one it does nothing. */
final class FallbackProfiler {
  private final @Nullable Profile profile;
  private final ChangingState program;

  FallbackProfiler(@Nullable Profile profile, ChangingState program) {
    this.profile = profile;
    this.program = program;
  }

  static Cause causeOf(Region.Objection objection) {
    return switch (objection) {
      case CLEANUP -> Cause.CLEANUP;
      case TIME_LIMIT -> Cause.TIME_LIMIT;
      case NO_REMAINDER -> Cause.NO_REMAINDER;
      case VARIABLE_ORDER -> Cause.VARIABLE_ORDER;
      case IDENTITY -> Cause.IDENTITY;
      case HUGE_ANSWER -> Cause.COMPLEX_TERMS;
      case CONSTRAINT -> Cause.ATTRIBUTED_VARIABLE;
    };
  }

  static Cause causeOf(GoalSnapshot.Obstacle obstacle) {
    return switch (obstacle) {
      case TOO_LARGE -> Cause.COMPLEX_TERMS;

      case HANDLE -> Cause.HANDLE;
    };
  }

  /** Notes a search that the sequential machine has not offered. */
  void kept(@Nullable Origin clause, Region.Objection why) {
    note(clause, null, Departure.REFUSED, causeOf(why), 1);
  }

  /** Notes that a goal could not start a region, for what it does or what it holds. */
  void refused(Term goal, Continuation continuation) {
    blame(goal, continuation.callerOrigin(), Departure.REFUSED, 1);
  }

  /** Notes that the goals from one on were not fit to be a region. */
  void declined(Continuation continuation, Cause cause) {
    note(continuation.callerOrigin(), null, Departure.REFUSED, cause, 1);
  }

  /** Notes that a region ends short of the end of its search, and what became of it. */
  void stopped(Extent extent, Departure how, long times) {
    Continuation resume = extent.resume();
    if (resume.kind() == Continuation.Kind.GOAL && resume.isInLibrary()) {
      note(resume.origin(), null, how, Cause.LIBRARY, times);
    } else if (resume.kind() == Continuation.Kind.GOAL) {
      blame(resume.goal(), resume.origin(), how, times);
    } else if (resume.kind() == Continuation.Kind.BARRIER) {
      note(extent.origins().get(extent.origins().size() - 1), null, how, Cause.BARRIER, times);
    }
  }

  /** Notes that a region was measured to be slower in lanes, and what became of it. */
  void slower(Extent extent, Departure how) {
    note(extent.origins().get(0), null, how, Cause.SLOWER, 1);
  }

  /** The failure of a region that read these predicates, or else a term, which have changed. */
  TooComplex changed(Extent extent, List<Functor> predicates) {
    if (predicates.isEmpty()) {
      return new TooComplex(Cause.CHANGED_TERM, null);
    }
    Site site =
        profile == null
            ? null
            : profile.site(extent.origins().get(0), 0).calling(predicates.get(0));
    return new TooComplex(Cause.CHANGING_PREDICATE, site);
  }

  /** Notes that a region has given up. */
  void fellBack(Extent extent, Throwable failure) {
    Site site = failure instanceof TooComplex unfit ? unfit.site() : null;
    if (site != null) {
      site.left(Departure.FELL_BACK, causeOf(failure), 1);
    } else {
      note(extent.origins().get(0), null, Departure.FELL_BACK, causeOf(failure), 1);
    }
  }

  private static Cause causeOf(Throwable failure) {
    if (failure instanceof TooComplex unfit) {
      return unfit.why();
    }
    if (failure instanceof Interruption) {
      return Cause.SLOWER;
    }
    return failure instanceof StackOverflowError ? Cause.COMPLEX_TERMS : Cause.MEMORY;
  }

  /** Names the goal of the program's own that keeps another out of a region, and its clause. */
  private void blame(Term goal, @Nullable Origin clause, Departure how, long times) {
    if (profile == null) {
      return;
    }
    Impurity culprit = Impurity.in(goal, program);
    if (culprit == null) {
      note(clause, null, how, Cause.CHANGED_TERM, times);
    } else {
      Functor functor = culprit.functor();
      Cause cause = program.isChanging(functor) ? Cause.CHANGING_PREDICATE : Cause.SIDE_EFFECT;
      note(culprit.origin() != null ? culprit.origin() : clause, functor, how, cause, times);
    }
  }

  private void note(
      @Nullable Origin clause, @Nullable Functor goal, Departure how, Cause cause, long times) {
    if (profile != null) {
      profile.site(clause, 0).calling(goal).left(how, cause, times);
    }
  }
}
