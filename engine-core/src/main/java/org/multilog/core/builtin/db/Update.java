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
      case ASSERT, ASSERTA, ASSERTZ ->
          database.assertClause(
              new Clause(args[0], null).assertedBy(context.service(Machine.class).query()),
              this != ASSERTA);
      case RETRACTALL -> retractAll(context, database, Goals.unqualified(args[0]));
      case ABOLISH -> abolish(database, args[0]);
      case ABOLISH_BY_PARTS -> abolish(database, Struct.of(Functor.SLASH, args[0], args[1]));
    }
    return true;
  }

  private static void retractAll(Context context, Database database, Term head) {
    Predicate predicate = database.predicateToDefine(Goals.functor(head));
    ClauseStore store = database.dynamicClauses(predicate);
    new MatchingClauses(predicate, store, head, Atom.TRUE, true).eraseAll(context);
  }

  private static void abolish(Database database, Term indicator) {
    database.abolish(database.predicate(Indicators.functor(indicator)));
  }
}
