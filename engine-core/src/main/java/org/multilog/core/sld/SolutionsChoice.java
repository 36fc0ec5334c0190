package org.multilog.core.sld;

import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;

/** The solutions that a builtin has yet to give. */
final class SolutionsChoice extends Choice.Watched {
  private final Functor functor;
  private final Solutions solutions;
  private final Frame continuation;
  private long tried;

  SolutionsChoice(Functor functor, Solutions solutions, Frame continuation) {
    this.functor = functor;
    this.solutions = solutions;
    this.continuation = continuation;
  }

  @Override
  Frame continuation() {
    return continuation;
  }

  @Override
  Frame retry(Machine machine) {
    tried++;
    resumed = machine.inferences;
    tallied = machine.tallied;
    boolean found;
    boolean more;
    try {
      found = solutions.hasNext() && solutions.tryNext(machine);
      more = solutions.hasNext();
    } catch (PrologError error) {
      throw error.raisedBy(functor);
    }
    if (!more) {
      machine.choices.cut(previous);
    }
    return found ? continuation : Frame.FAILURE;
  }

  @Override
  Object generator() {
    return functor;
  }

  long tried() {
    return tried;
  }

  double untried() {
    return solutions.expected();
  }

  @Override
  @Nullable Offer remainder() {
    Term goal = solutions.remainder();
    return goal == null ? null : Offer.of(goal, continuation);
  }

  @Override
  @Nullable Offer whole() {
    Term goal = solutions.remainderWithLast();
    return goal == null ? null : Offer.of(goal, continuation);
  }

  @Override
  void discarded(Machine machine) {
    solutions.close();
  }
}
