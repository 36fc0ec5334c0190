package org.multilog.core.sld;

import org.multilog.core.db.Predicate;
import org.multilog.core.term.Term;
import org.multilog.core.view.ClauseCursor;

/** The clauses that a call has yet to try, where its query sees others than the database has. */
final class CursorChoice extends Choice {
  private final Predicate predicate;
  private final ClauseCursor cursor;
  private final Term[] args;
  private Frame continuation = Frame.ROOT;

  CursorChoice(Predicate predicate, ClauseCursor cursor, Term[] args) {
    this.predicate = predicate;
    this.cursor = cursor;
    this.args = args;
  }

  @Override
  public void attach(Machine machine, Frame caller, Choice cut) {
    continuation = caller;
    super.attach(machine, caller, cut);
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
    int outcome = machine.resolver.resolveNext(predicate, cursor, args, machine.deferred.enter());
    return machine.deferred.stateAfter(outcome, continuation, previous);
  }
}
