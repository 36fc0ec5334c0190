package org.multilog.core.builtin.db;

import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.CorePredicates;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Candidates;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.view.View;

/** The builtins that enumerate clauses and predicates. */
@SuppressWarnings("ImmutableEnumChecker") // A functor is immutable.
public enum ClauseSearch implements Builtin.Many {
  CLAUSE("clause", 2),
  RETRACT("retract", 1),
  CURRENT_PREDICATE("current_predicate", 1),
  CURRENT_PREDICATE_BY_HEAD("current_predicate", 2),
  PREDICATE_PROPERTY("predicate_property", 2);

  private final Functor functor;

  ClauseSearch(String name, int arity) {
    this.functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public Effect effect() {
    return this == RETRACT ? Effect.DATABASE : Effect.STATE;
  }

  @Override
  public Solutions call(Context context, Term[] args) {
    Database database = context.service(Database.class);
    return switch (this) {
      case CLAUSE ->
          clause(context.service(View.class), database, Goals.unqualified(args[0]), args[1]);
      case RETRACT -> retract(context.service(View.class), database, Clause.split(args[0]));
      case CURRENT_PREDICATE -> Reflection.indicators(database, args[0]);
      case CURRENT_PREDICATE_BY_HEAD -> Reflection.heads(database, args[0], args[1]);
      case PREDICATE_PROPERTY -> Reflection.properties(database, args[0], args[1]);
    };
  }

  private static Solutions clause(View view, Database database, Term head, Term body) {
    Predicate predicate = database.predicate(Goals.functor(head));
    if (predicate.isSystem()) {
      throw PrologError.permission("access", "private_procedure", predicate.functor().indicator());
    }
    ClauseStore store = predicate.clauses();
    return store == null
        ? Candidates.none()
        : new MatchingClauses(view, predicate, store, head, body, false);
  }

  private static Solutions retract(View view, Database database, Term[] clause) {
    Predicate predicate = database.predicate(Goals.functor(clause[0]));
    ClauseStore store = predicate.clauses();
    if (store != null && predicate.isDynamic()) {
      return new MatchingClauses(view, predicate, store, clause[0], clause[1], true);
    }
    // A library predicate may be a name that the program means to assert later.
    if (predicate.isSystem() ? CorePredicates.contains(predicate.functor()) : store != null) {
      throw Database.staticProcedure(predicate);
    }
    return Candidates.none();
  }
}
