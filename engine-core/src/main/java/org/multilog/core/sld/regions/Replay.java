package org.multilog.core.sld.regions;

import org.jspecify.annotations.Nullable;
import org.multilog.core.region.GoalSnapshot;
import org.multilog.core.region.ReadSet;
import org.multilog.core.sld.Machine;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * Finds one answer of a region again, on a sequential machine and a copy of the goal of its own.
 */
final class Replay {
  private final GoalSnapshot original;
  private final GoalSnapshot own;
  private final SpeculativeMachine machine;
  private Term @Nullable [] values;
  private boolean wasLast;

  Replay(Machine parent, GoalSnapshot goal, ReadSet readSet) {
    original = goal;
    own =
        GoalSnapshot.of(Struct.of(Functor.MINUS, goal.goal(), goal.constraints()), Long.MAX_VALUE);
    machine = new SpeculativeMachine(parent.host, readSet, parent.operationBounds.query);
  }

  /** Searches for the answer with a number, counted from 1, for at most so many inferences. */
  Replay find(long number, long mostInferences) {
    Term[] variables = own.copiedVariables().toArray(new Term[0]);
    Struct copy = (Struct) own.goal();
    if (machine.solve(copy.arg(0), copy.arg(1), number, mostInferences)) {
      values = variables;
      wasLast = !machine.hasAlternatives();
    }
    return this;
  }

  /** The values of the goal's variables, or null if the answer was not reached. */
  Term @Nullable [] values() {
    return values;
  }

  /** Whether the answer was reached, and left no choice point. */
  boolean wasLast() {
    return wasLast;
  }

  /** The program's own structure that a part of the answer is, or null if the search built it. */
  @Nullable Struct originalOf(Struct part) {
    Struct inSnapshot = own.originalOf(part);
    return inSnapshot == null ? null : original.originalOf(inSnapshot);
  }
}
