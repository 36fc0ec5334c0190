package org.multilog.core.builtin.db;

import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Modules;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.view.View;

/** The changes to the database that have one solution. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
public enum Update implements Builtin.Once {
  ASSERT("assert", "m"),
  ASSERTA("asserta", "m"),
  ASSERTZ("assertz", "m"),
  ASSERT_REFERRING("assert", "m?"),
  ASSERTA_REFERRING("asserta", "m?"),
  ASSERTZ_REFERRING("assertz", "m?"),
  /** {@code erase/1} for a clause. */
  ERASE("$erase", "?"),
  RETRACTALL("retractall", "m"),
  ABOLISH("abolish", "m"),
  ABOLISH_BY_PARTS("abolish", "m?");

  private final Functor functor;
  private final String arguments;

  Update(String name, String arguments) {
    this.functor = Functor.of(name, arguments.length());
    this.arguments = arguments;
  }

  @Override
  public PredicateProperties properties() {
    return PredicateProperties.of(effect(), true).taking(arguments);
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
      case ASSERT, ASSERTA, ASSERTZ -> add(context, database, args[0], null);
      case ASSERT_REFERRING, ASSERTA_REFERRING, ASSERTZ_REFERRING -> {
        if (!(args[1] instanceof Var reference)) {
          throw PrologError.of(Struct.of("uninstantiation_error", args[1]));
        }
        add(context, database, args[0], reference);
      }
      case ERASE -> {
        return erase(context, ClauseReference.of(args[0]));
      }
      case RETRACTALL -> retractAll(context, database, Clause.head(args[0]));
      case ABOLISH -> abolish(context, database, args[0]);
      case ABOLISH_BY_PARTS ->
          abolish(context, database, Struct.of(Functor.SLASH, args[0], args[1]));
    }
    return true;
  }

  private void add(Context context, Database database, Term term, @Nullable Var reference) {
    Clause clause = new Clause(term, null).assertedBy(context.service(Machine.class).query());
    share(database, clause.head());
    Predicate predicate = database.prepare(clause);
    context
        .service(View.class)
        .add(predicate, clause, this != ASSERTA && this != ASSERTA_REFERRING);
    if (reference != null) {
      ClauseStore store = database.dynamicClauses(predicate);
      context.unify(reference, new ClauseReference(predicate, store, clause));
    }
  }

  private static void share(Database database, Term head) {
    Modules modules = database.modulesInUse();
    if (modules != null) {
      modules.shareDynamic(Goals.functor(head));
    }
  }

  private static boolean erase(Context context, ClauseReference reference) {
    if (!reference.isErased() && !reference.predicate.isDynamic()) {
      Term indicator = ModuleNames.indicator(reference.predicate.functor());
      throw PrologError.permission("clause", "static_procedure", indicator);
    }
    return context
        .service(View.class)
        .erase(reference.predicate, reference.store, reference.clause);
  }

  private static void retractAll(Context context, Database database, Term head) {
    share(database, head);
    Predicate predicate = database.toChange(Goals.functor(head));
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
