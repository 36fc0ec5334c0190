package org.multilog.core.multi;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.Limits;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Subterms;
import org.multilog.core.term.Term;

/**
 * How far a region reaches: from its first goal along the pure goals that follow.
 *
 * @param goal the conjunction of its goals
 * @param origins the clause of each of them
 * @param resume the first place after them
 * @param readsDatabase whether it may read dynamic predicates, since its consumer changes none
 */
record Extent(
    Term goal, List<@Nullable Origin> origins, Continuation resume, boolean readsDatabase) {
  /** The most places that are looked at, since a continuation can be a million frames deep. */
  private static final int MOST_PLACES = 400;

  /** Whether its answers are only counted. */
  boolean isCounted() {
    return resume.kind() == Continuation.Kind.COUNT;
  }

  /** The largest region that starts with a goal, or null if the goal cannot be in one. */
  static @Nullable Extent of(Term goal, Continuation continuation, Effects effects) {
    Extent widest = reach(goal, continuation, effects, true, Set.of());
    if (widest == null) {
      return null;
    }
    Set<Term> mutated = new HashSet<>();
    int consumer = consumer(widest.resume, effects, mutated);
    if ((consumer & Effects.MUTATES) != 0) {
      // Answers are copies, and a change to a copy would not reach the term that it stands for.
      return null;
    }
    boolean steady = (consumer & (Effects.WRITES | Effects.CALLS_UNKNOWN)) == 0;
    return steady && mutated.isEmpty()
        ? widest
        : reach(goal, continuation, effects, steady, mutated);
  }

  /** Whether a side effect follows its generator at once, so that the work lies outside it. */
  boolean isBare() {
    return origins.size() == 1 && resume.kind() == Continuation.Kind.GOAL;
  }

  /** Whether no cut and no limit can end the search before its last answer. */
  static boolean takesEveryAnswer(Continuation continuation, Limits limits) {
    Continuation place = continuation;
    for (int i = 0; i < MOST_PLACES && place.kind() == Continuation.Kind.GOAL; i++) {
      place = Objects.requireNonNull(place.next());
    }
    return place.kind() == Continuation.Kind.COUNT
        || (place.kind() == Continuation.Kind.END
            && (place.goal() != Atom.TRUE || !limits.limitsAnswers()));
  }

  private static @Nullable Extent reach(
      Term goal,
      Continuation continuation,
      Effects effects,
      boolean readsDatabase,
      Set<Term> mutated) {
    int barred = readsDatabase ? Effects.IMPURE : Effects.IMPURE | Effects.READS;
    if ((effects.of(goal) & barred) != 0 || holdsAny(goal, mutated)) {
      return null;
    }
    List<Term> goals = new ArrayList<>(List.of(Struct.of("call", goal)));
    List<@Nullable Origin> origins = new ArrayList<>();
    origins.add(continuation.callerOrigin());
    Continuation place = continuation;
    while (place.kind() == Continuation.Kind.GOAL
        && goals.size() < MOST_PLACES
        && (effects.of(place.goal()) & barred) == 0
        && !holdsAny(place.goal(), mutated)) {
      goals.add(place.goal());
      origins.add(place.origin());
      place = Objects.requireNonNull(place.next());
    }
    Term all = goals.get(goals.size() - 1);
    for (int i = goals.size() - 2; i >= 0; i--) {
      all = new Struct(Functor.COMMA, goals.get(i), all);
    }
    return new Extent(all, origins, place, readsDatabase);
  }

  /** Whether a goal can read one of some structures, which change between two answers. */
  private static boolean holdsAny(Term goal, Set<Term> mutated) {
    for (Subterms parts = new Subterms(goal); !mutated.isEmpty() && parts.hasNext(); ) {
      if (parts.next() instanceof Struct struct && mutated.contains(struct)) {
        return true;
      }
    }
    return false;
  }

  /** The effects of all that may run between two answers. */
  private static int consumer(Continuation resume, Effects effects, Set<Term> mutated) {
    int all = 0;
    Continuation place = resume;
    for (int i = 0; place != null; i++, place = place.next()) {
      if (i == MOST_PLACES) {
        return all | Effects.CALLS_UNKNOWN;
      }
      if (place.kind() == Continuation.Kind.GOAL || place.kind() == Continuation.Kind.BARRIER) {
        all |= effects.of(place.goal(), mutated);
      }
    }
    return all;
  }
}
