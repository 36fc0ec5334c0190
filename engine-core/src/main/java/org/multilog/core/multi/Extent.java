package org.multilog.core.multi;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.analysis.Effects;
import org.multilog.core.multi.worker.ExitFilter;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.Criterion;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Subterms;
import org.multilog.core.tuning.MultiTuning;

/**
 * How far a region reaches: from its first goal along the goals that follow, for as long as they
 * look pure. That only predicts where lanes would give up, and no answer rests on it.
 *
 * @param goal the conjunction of its goals
 * @param origins the clause of each of them
 * @param resume the first place after them
 */
record Extent(Term goal, List<@Nullable Origin> origins, Continuation resume) {

  /** Whether its answers are only counted. */
  boolean isCounted() {
    return resume.kind() == Continuation.Kind.COUNT;
  }

  /**
   * The largest region that starts with a goal, or null if the goal cannot be in one.
   *
   * @param changing the structures that are known to change between answers
   */
  static @Nullable Extent of(
      Term goal, Continuation continuation, Effects effects, Set<Term> changing) {
    Extent widest = reach(goal, continuation, effects, changing);
    if (widest == null) {
      return null;
    }
    Set<Term> mutated = new HashSet<>(changing);
    Continuation place = widest.resume;
    for (int i = 0; place != null && i < MultiTuning.MOST_REGION_GOALS; i++, place = place.next()) {
      if (place.kind() == Continuation.Kind.GOAL || place.kind() == Continuation.Kind.BARRIER) {
        effects.addMutated(place.goal(), mutated);
      }
    }
    return mutated.size() == changing.size() ? widest : reach(goal, continuation, effects, mutated);
  }

  /** The same with a goal at its end that shows lanes the key of each answer, and is true. */
  Extent ranked(Criterion criterion) {
    List<Term> goals = goals();
    goals.add(Struct.of(ExitFilter.RANK, criterion.key(), Int.of(criterion.best())));
    List<@Nullable Origin> clauses = new ArrayList<>(origins);
    clauses.add(origins.get(origins.size() - 1));
    return new Extent(conjunction(goals), clauses, resume);
  }

  /** Its first so many goals, given the continuation of the first. */
  Extent first(int count, Continuation continuation) {
    Continuation place = continuation;
    for (int i = 1; i < count; i++) {
      place = Objects.requireNonNull(place.next());
    }
    return new Extent(conjunction(goals().subList(0, count)), origins.subList(0, count), place);
  }

  /** Its goals, in a new list. */
  List<Term> goals() {
    List<Term> goals = new ArrayList<>();
    Term rest = goal;
    for (int i = 1; i < origins.size(); i++, rest = ((Struct) rest).arg(1)) {
      goals.add(((Struct) rest).arg(0));
    }
    goals.add(rest);
    return goals;
  }

  private static Term conjunction(List<Term> goals) {
    Term all = goals.get(goals.size() - 1);
    for (int i = goals.size() - 2; i >= 0; i--) {
      all = Struct.of(Functor.COMMA, goals.get(i), all);
    }
    return all;
  }

  /** Whether a side effect follows its generator at once, so that the work lies outside it. */
  boolean isBare() {
    return origins.size() == 1 && resume.kind() == Continuation.Kind.GOAL;
  }

  private static @Nullable Extent reach(
      Term goal, Continuation continuation, Effects effects, Set<Term> mutated) {
    if (!fits(goal, effects, mutated)) {
      return null;
    }
    List<Term> goals = new ArrayList<>(List.of(Struct.of("call", goal)));
    List<@Nullable Origin> origins = new ArrayList<>();
    origins.add(continuation.callerOrigin());
    Continuation place = continuation;
    while (place.kind() == Continuation.Kind.GOAL
        && goals.size() < MultiTuning.MOST_REGION_GOALS
        && fits(place.goal(), effects, mutated)) {
      goals.add(place.goal());
      origins.add(place.origin());
      place = Objects.requireNonNull(place.next());
    }
    return new Extent(conjunction(goals), origins, place);
  }

  private static boolean fits(Term goal, Effects effects, Set<Term> mutated) {
    if (effects.isImpure(goal)) {
      return false;
    }
    for (Subterms parts = new Subterms(goal); !mutated.isEmpty() && parts.hasNext(); ) {
      if (parts.next() instanceof Struct struct && mutated.contains(struct)) {
        return false;
      }
    }
    return true;
  }
}
