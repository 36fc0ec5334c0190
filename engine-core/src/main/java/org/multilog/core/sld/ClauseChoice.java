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
public final class ClauseChoice extends Choice {
  private final Predicate predicate;

  /** The clause that is running, and the next. */
  private final Link tried;

  private final Link link;
  private final long generation;
  private final Term[] args;
  private Frame continuation;

  public ClauseChoice(
      Predicate predicate,
      Link tried,
      Link link,
      long generation,
      Term[] args,
      Frame continuation) {
    this.predicate = predicate;
    this.tried = tried;
    this.link = link;
    this.generation = generation;
    this.args = args;
    this.continuation = continuation;
  }

  @Override
  public void attach(Machine machine, Frame caller, Choice cut) {
    continuation = caller;
    machine.choices.push(this, trailSize, boundary);
    machine.trigger.pushed(this, caller);
  }

  @Override
  public Frame continuation() {
    return continuation;
  }

  @Override
  public Term[] terms() {
    return args;
  }

  @Override
  public Frame retry(Machine machine) {
    machine.choices.pop();
    Choice cut = machine.choices.top;
    int room = machine.deferred.enter();
    int outcome = machine.resolver.resolveFrom(predicate, link, generation, args, room);
    return machine.deferred.stateAfter(outcome, continuation, cut);
  }

  @Override
  public Object generator() {
    return predicate;
  }

  @Override
  public @Nullable Offer remainder() {
    return from(link);
  }

  @Override
  public @Nullable Offer whole() {
    return from(tried);
  }

  private @Nullable Offer from(Link first) {
    ClauseStore store = predicate.clauses();
    if (store == null || predicate.tabling() != null || store.generation() != generation) {
      return null;
    }
    int index = store.indexOf(first.clause());
    if (index < 0) {
      return null;
    }
    Term goal = Goals.of(predicate.functor(), args);
    Term rest = index == 0 ? goal : Struct.of(Control.CLAUSES.functor(), goal, Int.of(index));
    return Offer.of(rest, continuation);
  }
}
