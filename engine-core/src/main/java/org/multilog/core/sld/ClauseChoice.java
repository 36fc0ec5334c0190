package org.multilog.core.sld;

import org.jspecify.annotations.Nullable;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Link;
import org.multilog.core.db.Predicate;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The clauses that a call has yet to try. */
final class ClauseChoice extends Choice {
  private final Predicate predicate;
  private final Link link;
  private final long generation;
  private final Term[] args;
  private final Frame continuation;

  ClauseChoice(Predicate predicate, Link link, long generation, Term[] args, Frame continuation) {
    this.predicate = predicate;
    this.link = link;
    this.generation = generation;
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
    Instruction body = machine.resolver.tryClauses(predicate, link, generation, args, continuation);
    return new Frame(body, args, continuation, previous);
  }

  @Override
  @Nullable Offer remainder() {
    ClauseStore store = predicate.clauses();
    if (store == null
        || predicate.isDynamic()
        || predicate.tabling() != null
        || store.generation() != generation) {
      return null;
    }
    int index = store.clauses().indexOf(link.clause());
    if (index < 0) {
      return null;
    }
    Term goal = Goals.of(predicate.functor(), args);
    return new Offer(
        new Struct(Control.CLAUSES.functor(), goal, Int.of(index)), Place.of(continuation));
  }
}
