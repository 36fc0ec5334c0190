package org.multilog.core.region;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** An immutable place in what the sequential machine has left to do after a goal succeeds. */
public interface Continuation {
  /** What stands at a place. */
  enum Kind {
    /** A goal, which {@code call/1} would run just as the machine would. */
    GOAL,
    /** A step that needs the machine: a cut, a goal with a cut in it, the exit from a catch. */
    BARRIER,
    /** The solution is consumed here and the search goes on: the end of a query or of a findall. */
    END,
    /** As {@link #END}, but solutions are only counted: see {@link #addToCount}. */
    COUNT
  }

  Kind kind();

  /**
   * The goal over the live variables. At a barrier it is any term that names all the goals that the
   * step may run, and {@code true} if there are none.
   */
  Term goal();

  /** The clause of the program in which the goal here stands, or on whose behalf it runs. */
  default @Nullable Origin origin() {
    return null;
  }

  /** The same for the goal that is offered with this place as its continuation. */
  default @Nullable Origin callerOrigin() {
    return null;
  }

  /** Whether the goal here is a library's own, and so means nothing to the program's author. */
  default boolean isInLibrary() {
    return false;
  }

  /** Something that is the same for all places at one point of one clause. */
  default Object code() {
    return this;
  }

  /** The place after this one, or null after {@link Kind#END} and {@link Kind#COUNT}. */
  @Nullable Continuation next();

  /** Whether a cut or a limit is likely to end the search at the first answer that comes here. */
  default boolean mayEndEarly(boolean limited) {
    return false;
  }

  /** The positions of those of some variables whose values nothing reads from here on. */
  default BitSet deadAmong(List<Var> variables) {
    return new BitSet();
  }

  /** What is wanted of the solutions, if this is an {@link Kind#END} that needs only a few. */
  default @Nullable Criterion criterion() {
    return null;
  }

  /** Whether it is a {@link Kind#COUNT} of the answers of the query itself. */
  default boolean countsQuery() {
    return false;
  }

  /** Counts solutions as if each had reached this place, which must be a {@link Kind#COUNT}. */
  void addToCount(long solutions);
}
