package org.multilog.core.region;

import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Context;
import org.multilog.core.term.Term;

/** A run of pure goals that the multi machine has taken over: a lazy stream of their answers. */
public interface Region extends AutoCloseable {
  /** The outcome of asking for an answer. */
  enum Step {
    /** The answer is bound. The machine goes on at {@link #resume}. */
    ANSWER,
    /** There are no more answers. */
    DONE,
    /** The region gives up. The machine calls {@link #goal} and skips {@link #given} solutions. */
    FALLBACK
  }

  /**
   * Binds the next answer through the context, after the machine has undone the one before. An
   * exception of the region is thrown here, when Prolog would have reached it.
   */
  Step next(Context context);

  /** Where the machine goes on after each answer: the first place that the region left to it. */
  Continuation resume();

  /** The conjunction of the region's goals. */
  Term goal();

  /** The number of answers that have been given. */
  long given();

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
      BUSY
    }

    /** A region that starts with the goal, or null if the machine is to run the goal itself. */
    @Nullable Region open(Term goal, Continuation continuation, Reason reason);

    /** Whether an annotated goal is not yet worth offering if its first answer may do. */
    default boolean awaitsFirstAnswer() {
      return false;
    }

    /** An opener for another machine of the same query, or null if that is to open no regions. */
    default @Nullable Opener fork(Limits limits) {
      return null;
    }

    /** Frees what it holds, once the query has ended. */
    default void close() {}
  }
}
