package org.multilog.core.builtin.db;

import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Copier;
import org.multilog.core.term.Term;
import org.multilog.core.term.Terms;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;
import org.multilog.core.view.ClauseCursor;
import org.multilog.core.view.View;

/** The clauses that unify with a head and a body, as they were when the search began. */
final class MatchingClauses implements Solutions {
  private final Predicate predicate;
  private final ClauseStore store;
  private final Term head;
  private final Term body;
  private final boolean erasing;
  private final View view;
  private final ClauseCursor cursor;

  MatchingClauses(
      View view, Predicate predicate, ClauseStore store, Term head, Term body, boolean erasing) {
    this.view = view;
    this.predicate = predicate;
    this.store = store;
    this.head = head;
    this.body = body;
    this.erasing = erasing;
    this.cursor = view.clauses(predicate, store, Goals.arguments(head));
  }

  @Override
  public boolean hasNext() {
    return cursor.hasNext();
  }

  @Override
  public boolean tryNext(Context context) {
    Clause clause = cursor.next();
    Copier renaming =
        new Copier() {
          @Override
          protected Term replacement(Var original) {
            return context.fresh(new Var());
          }
        };
    return context.unify(head, usable(clause.head(), renaming))
        && context.unify(body, renaming.copy(clause.body()))
        && (!erasing || view.erase(predicate, store, clause));
  }

  /** Erases each clause whose head unifies, and binds nothing. */
  void eraseAll(Context context) {
    for (long tried = 0; hasNext(); tried++) {
      Watch.step(tried);
      Clause clause = cursor.next();
      if (context.unifiable(head, usable(clause.head(), new Copier()))) {
        view.erase(predicate, store, clause);
      }
    }
  }

  /** A stored head with only atomic arguments has nothing that unification could leak or bind. */
  private static Term usable(Term stored, Copier renaming) {
    for (Term argument : Goals.arguments(stored)) {
      if (!Terms.isAtomic(argument)) {
        return renaming.copy(stored);
      }
    }
    return stored;
  }
}
