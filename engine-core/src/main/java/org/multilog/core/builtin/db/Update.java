package org.multilog.core.builtin.db;

import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.view.View;

/** The changes to the database that have one solution. */
@SuppressWarnings("ImmutableEnumChecker") // A functor is immutable.
public enum Update implements Builtin.Once {
  ASSERT("assert", 1),
  ASSERTA("asserta", 1),
  ASSERTZ("assertz", 1),
  RETRACTALL("retractall", 1),
  ABOLISH("abolish", 1),
  ABOLISH_BY_PARTS("abolish", 2);

  private final Functor functor;

  Update(String name, int arity) {
    this.functor = Functor.of(name, arity);
  }

  @Override
  public Functor functor() {
    return functor;
  }

  @Override
  public Effect effect() {
    return Effect.DATABASE;
  }

  @Override
  public boolean call(Context context, Term[] args) {
    Database database = context.service(Database.class);
    switch (this) {
      case ASSERT, ASSERTA, ASSERTZ -> {
        Clause clause =
            new Clause(args[0], null).assertedBy(context.service(Machine.class).query());
        Predicate predicate = database.predicateToDefine(Goals.functor(clause.head()));
        context.service(View.class).add(predicate, clause, this != ASSERTA);
      }
      case RETRACTALL -> retractAll(context, database, Goals.unqualified(args[0]));
      case ABOLISH -> abolish(context, database, args[0]);
      case ABOLISH_BY_PARTS ->
          abolish(context, database, Struct.of(Functor.SLASH, args[0], args[1]));
    }
    return true;
  }

  private static void retractAll(Context context, Database database, Term head) {
    Predicate predicate = database.predicateToDefine(Goals.functor(head));
    ClauseStore store = database.dynamicClauses(predicate);
    new MatchingClauses(context.service(View.class), predicate, store, head, Atom.TRUE, true)
        .eraseAll(context);
  }

  /** A predicate belongs to all queries, so one that keeps its changes can only empty it. */
  private static void abolish(Context context, Database database, Term indicator) {
    Predicate predicate = database.predicate(Indicators.functor(indicator));
    View view = context.service(View.class);
    if (!view.keepsChangesTo(predicate)) {
      database.abolish(predicate);
    } else if (predicate.isDefined()) {
      ClauseStore store = database.dynamicClauses(predicate);
      for (Clause clause : view.clauses(predicate)) {
        view.erase(predicate, store, clause);
      }
    }
  }
}
