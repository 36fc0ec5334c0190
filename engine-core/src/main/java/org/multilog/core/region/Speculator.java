package org.multilog.core.region;

import org.jspecify.annotations.Nullable;
import org.multilog.core.region.schedule.Subsearch;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Term;

/**
 * Runs goals on a sequential machine of their own, for the multi machine. Like lanes, it runs ahead
 * of Prolog, and so it does nothing that anyone could see. Any thread may call it.
 */
public interface Speculator {
  /** Says that a goal has a side effect, or depends on what its terms were copied from. */
  final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal() {
      super(null, null, false, false);
    }
  }

  /** A machine for one thread, which reads only through a read set. */
  Session open(ReadSet program, Bounds bounds);

  /** One such machine. */
  interface Session {
    /** The inferences that a goal takes to run out of solutions, or about the most that it may. */
    long measure(Term goal, long mostInferences);

    /** Starts on the lanes of a row, in the place of any earlier ones. */
    void start(Part.Row row);

    /** A copy of the row's next answer, or null if it has no more. */
    @Nullable Term next();

    /** The number of the row's answers. */
    long count();

    /** All of a region as one task, for this and further machines to share. */
    Subsearch share(SharedGoal goal);
  }
}
