package org.multilog.core.region;

import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;

/** A run of pure goals that the multi machine has taken over: a lazy stream of their answers. */
public interface Region extends AutoCloseable {
  /** The outcome of asking for an answer. */
  enum Step {
    /** The consumer has taken an answer. The machine goes on at {@link #resume}. */
    ANSWER,
    /** There are no more answers. */
    DONE,
    /**
     * The region gives up. The machine runs its goals itself, and passes over {@link #given}
     * solutions in the state that the region read.
     */
    FALLBACK,
    /**
     * The lanes have given nothing yet, and are not worth waiting for. They go on beside the
     * machine, which runs the same goals itself until they have overtaken it.
     */
    RACE,
    /** There is no answer yet. The machine looks at its limits and at any race, and asks again. */
    WAIT
  }

  /** Why the sequential machine keeps a search, or an answer of it, to itself. */
  enum Objection {
    /** A cleanup handler must run exactly when the last choice point goes. */
    CLEANUP,
    /** A time limit is running, which lanes do not watch. */
    TIME_LIMIT,
    /** The alternatives that are left cannot be written as a goal. */
    NO_REMAINDER,
    /** An answer has new variables whose order is unknown. */
    VARIABLE_ORDER,
    /** An answer is a copy, and the program tells copies apart or changes them in place. */
    IDENTITY,
    /** An answer is too large to be copied. */
    HUGE_ANSWER,
    /** An answer has a variable whose constraints are still waiting. */
    CONSTRAINT
  }

  /** Takes answers. */
  interface Consumer {
    /**
     * Binds values to the variables of the {@link #snapshot}, or says why it cannot. One more value
     * may hold the constraints on them, as {@link GoalSnapshot#constraints} does.
     */
    @Nullable Objection accept(Term[] values);

    /** Hears of inferences that other sequential machines have made for it. */
    default void noteInferences(long inferences) {}
  }

  /**
   * Hands over the next answer, after the machine has undone the one before. An exception of the
   * region is thrown here, when Prolog would have reached it.
   */
  Step next(Consumer consumer);

  /** Where the machine goes on after each answer: the first place that the region left to it. */
  Continuation resume();

  /** The conjunction of the region's goals, as it was when the region began. */
  GoalSnapshot snapshot();

  /** The definitions that its answers rest on. */
  ReadSet readSet();

  /** The number of answers that have been given. */
  long given();

  /** Whether the answer just given is known to be the last. */
  default boolean isExhausted() {
    return false;
  }

  /** Whether the engine keeps it only while it pays, and so may also be offered its parts. */
  default boolean isOptional() {
    return false;
  }

  /**
   * Whether it gives only the answers that the {@link Continuation#criterion} needs. After a
   * fallback the consumer must then forget them, since the machine finds them all again.
   */
  default boolean isFiltered() {
    return false;
  }

  /** Whether sequential machines run it, so that lanes may still be offered the same goals. */
  default boolean isOnMachines() {
    return false;
  }

  /** Begins a race, as after {@link Step#RACE}, with a machine that is so many inferences in. */
  default void giveHeadStart(long inferences) {}

  /**
   * Hears how many inferences the machine that it races seems to need for the rest of it.
   *
   * @param counted those of them that are the rest of its outermost range
   */
  default void noteForecast(double inferences, double counted) {}

  /**
   * Whether the lanes are ahead of a machine that has found so many of their answers since the race
   * began. If so the race is over, and the region gives all its answers.
   */
  default boolean overtakes(long found) {
    return false;
  }

  /** After a fallback, what to run once the machine has backtracked out of the region's goals. */
  default @Nullable Runnable afterwards() {
    return null;
  }

  /** Stops the search and frees what it holds. The machine calls it however the stream ends. */
  @Override
  void close();

  /** Decides which goals become regions. One serves one query. */
  interface Opener {
    /** Why a goal is offered. */
    enum Reason {
      /** It is the goal of a {@code disj}. */
      ANNOTATED,
      /** It has a choice of solutions, and every choice is to run in lanes. */
      CHOICE,
      /** It stands for the alternatives left at a choice point under which much work was done. */
      BUSY,
      /** The same, where lanes have not taken them: several sequential machines may. */
      UNCLAIMED
    }

    /** A region that starts with the goal, or null if the machine is to run the goal itself. */
    @Nullable Region open(Term goal, Continuation continuation, Reason reason);

    /** Hears, every so often, of the inferences that the machine has made since the last time. */
    default void noteProgress(long inferences) {}

    /** Whether goals are worth offering for a reason, until progress is noted or a region moves. */
    default boolean takes(Reason reason) {
      return reason != Reason.UNCLAIMED;
    }

    /** The work under a choice point that makes it busy, for as long as {@link #takes} holds. */
    default long busyInferences() {
      return policy().busyInferences();
    }

    /** The most inferences that the machine should undo in order to offer a larger region. */
    default long mostHeadStart() {
      return 0;
    }

    /** Whether it runs an annotated goal only where that pays. */
    default boolean mayDecline() {
      return false;
    }

    /** The most threads that may work on one search. */
    default int threads() {
      return 1;
    }

    /** Hears that so many threads have shared a builtin's own search. */
    default void noteThreads(int count) {}

    /** Hears how to read the query's global variables, before it is offered a goal for threads. */
    default void noteGlobals(Globals globals) {}

    /** Whether a goal that is offered for a reason would go to threads, if anywhere. */
    default boolean usesThreads(Reason reason) {
      return false;
    }

    /** Hears of a search that the machine has not offered, for a profile. */
    default void noteKept(@Nullable Origin clause, Objection why) {}

    default RegionPolicy policy() {
      return RegionPolicy.DEFAULT;
    }

    /** An opener for another machine of the same query, or null if that is to open no regions. */
    default @Nullable Opener fork(Limits limits) {
      return null;
    }

    /** Frees what it holds, once the query has ended. */
    default void close() {}
  }
}
