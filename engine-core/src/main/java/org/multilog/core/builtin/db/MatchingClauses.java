package org.multilog.core.builtin.db;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Link;
import org.multilog.core.db.Predicate;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Copier;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Terms;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;

/** The clauses that unify with a head and a body, as they were when the search began. */
final class MatchingClauses implements Solutions {
  private final Predicate predicate;
  private final ClauseStore store;
  private final Term head;
  private final Term body;
  private final boolean erasing;
  private final long generation;
  private @Nullable Link link;

  MatchingClauses(Predicate predicate, ClauseStore store, Term head, Term body, boolean erasing) {
    this.predicate = predicate;
    this.store = store;
    this.head = head;
    this.body = body;
    this.erasing = erasing;
    synchronized (store) {
      generation = store.generation();
      link = Link.firstFitting(store.select(Goals.arguments(head)), generation, firstArgument());
    }
  }

  @Override
  public boolean hasNext() {
    return link != null;
  }

  @Override
  public boolean tryNext(Context context) {
    Clause clause = advance();
    Copier renaming =
        new Copier() {
          @Override
          protected Term replacement(Var original) {
            return context.fresh(new Var());
          }
        };
    return context.unify(head, usable(clause.head(), renaming))
        && context.unify(body, renaming.copy(clause.body()))
        && (!erasing || context.service(Database.class).erase(predicate, store, clause));
  }

  /** Erases each clause whose head unifies, and binds nothing. */
  void eraseAll(Context context) {
    Database database = context.service(Database.class);
    for (long tried = 0; hasNext(); tried++) {
      Watch.step(tried);
      Clause clause = advance();
      if (context.unifiable(head, usable(clause.head(), new Copier()))) {
        database.erase(predicate, store, clause);
      }
    }
  }

  private Clause advance() {
    Link current = Objects.requireNonNull(link);
    link = current.nextFitting(generation, firstArgument(), Goals.arguments(head));
    return current.clause();
  }

  private Term firstArgument() {
    return head instanceof Struct struct && struct.arity() > 0 ? struct.arg(0) : new Var();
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
