package org.multilog.core.sld;

import org.jspecify.annotations.Nullable;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Link;
import org.multilog.core.term.Term;

/** The clauses that a routine has yet to try. */
final class RoutineChoice extends Choice {
  private final Routine routine;
  private final Routine.Position tried;
  private final int candidates;
  private final Term[] args;
  private final Frame continuation;

  RoutineChoice(
      Routine routine, Routine.Position tried, int candidates, Term[] args, Frame continuation) {
    this.routine = routine;
    this.tried = tried;
    this.candidates = candidates;
    this.args = args;
    this.continuation = continuation;
  }

  @Override
  Frame continuation() {
    return continuation;
  }

  @Override
  Term[] terms() {
    return args;
  }

  @Override
  Frame retry(Machine machine) {
    machine.choices.pop();
    ClauseStore store = tried.source().predicate().clauses();
    if (machine.allowsRoutines() && store != null && store.compiled() == routine) {
      return routine.call(machine, args, continuation, previous, candidates);
    }
    machine.choices.push(interpreted());
    return Frame.FAILURE;
  }

  @Override
  Object generator() {
    return tried.source().predicate();
  }

  @Override
  @Nullable Offer remainder() {
    return interpreted().remainder();
  }

  @Override
  @Nullable Offer whole() {
    return interpreted().whole();
  }

  private ClauseChoice interpreted() {
    Routine.Source source = tried.source();
    Link link = source.links().get(Integer.numberOfTrailingZeros(candidates));
    return new ClauseChoice(
        source.predicate(), tried.link(), link, source.generation(), args, continuation);
  }
}
