package org.multilog.core.sld;

import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;

/** The solutions that a builtin has yet to give. */
public final class SolutionsChoice extends Choice.Watched {
  private final Functor functor;
  private final Solutions solutions;
  private final Frame continuation;
  private long tried;

  public SolutionsChoice(Functor functor, Solutions solutions, Frame continuation) {
    this.functor = functor;
    this.solutions = solutions;
    this.continuation = continuation;
  }

  @Override
  public Frame continuation() {
    return continuation;
  }

  @Override
  public Frame retry(Machine machine) {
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
  public Object generator() {
    return functor;
  }

  public long tried() {
    return tried;
  }

  public double untried() {
    return solutions.expected();
  }

  @Override
  public @Nullable Offer remainder() {
    Term goal = solutions.remainder();
    return goal == null ? null : Offer.of(goal, continuation);
  }

  @Override
  public @Nullable Offer whole() {
    Term goal = solutions.remainderWithLast();
    return goal == null ? null : Offer.of(goal, continuation);
  }

  @Override
  public void discarded(Machine machine) {
    solutions.close();
  }
}
