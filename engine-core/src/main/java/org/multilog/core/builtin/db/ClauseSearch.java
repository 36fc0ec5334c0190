package org.multilog.core.builtin.db;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.CorePredicates;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.MatchingRules;
import org.multilog.core.db.Modules;
import org.multilog.core.db.Predicate;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.Candidates;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.Effect;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Copier;
import org.multilog.core.term.walk.Terms;
import org.multilog.core.view.ClauseCursor;
import org.multilog.core.view.View;

/** The builtins that enumerate clauses and predicates. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are immutable.
public enum ClauseSearch implements Builtin.Many {
  CLAUSE("clause", "m?"),
  CLAUSE_REFERRING("clause", "m??"),
  CLAUSE_PROPERTY("clause_property", "??"),
  /** {@code '$resolvents'(Goal, Pairs)}: each clause that a call would try, as Unification-Body. */
  RESOLVENTS("$resolvents", "m?"),
  RETRACT("retract", "m"),
  CURRENT_PREDICATE("current_predicate", "m"),
  CURRENT_PREDICATE_BY_HEAD("current_predicate", "?m"),
  PREDICATE_PROPERTY("predicate_property", "m?");

  private final Functor functor;
  private final String arguments;

  ClauseSearch(String name, String arguments) {
    this.functor = Functor.of(name, arguments.length());
    this.arguments = arguments;
  }

  @Override
  public PredicateProperties properties() {
    return PredicateProperties.of(effect(), false).taking(arguments);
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
    View view = context.service(View.class);
    return switch (this) {
      case CLAUSE -> clause(view, database, args[0], args[1], null);
      case CLAUSE_REFERRING ->
          args[2] instanceof Var
              ? clause(view, database, args[0], args[1], args[2])
              : referred(args[0], args[1], ClauseReference.of(args[2]));
      case CLAUSE_PROPERTY ->
          Candidates.of(args[1], properties(ClauseReference.of(args[0]), args[1]));
      case RESOLVENTS -> resolvents(view, database, args[0], args[1]);
      case RETRACT -> retract(view, database, ModuleNames.strip(args[0], ModuleNames.USER));
      case CURRENT_PREDICATE -> Reflection.indicators(database, args[0]);
      case CURRENT_PREDICATE_BY_HEAD -> Reflection.heads(database, args[0], args[1]);
      case PREDICATE_PROPERTY -> Reflection.properties(view, database, args[0], args[1]);
    };
  }

  /** The predicate that a call of a head would run. */
  private static Predicate find(Database database, Term head) {
    Functor functor = Goals.functor(head);
    Modules modules = database.predicate(functor).isDefined() ? null : database.modulesInUse();
    if (modules != null) {
      modules.borrow(functor);
    }
    return database.visible(functor);
  }

  private static Solutions clause(
      View view, Database database, Term written, Term body, @Nullable Term reference) {
    Term head = Clause.head(written);
    Predicate predicate = find(database, head);
    if (predicate.isSystem()) {
      throw PrologError.permission(
          "access", "private_procedure", ModuleNames.plain(predicate.functor()).indicator());
    }
    ClauseStore store = predicate.clauses();
    if (store == null) {
      return Candidates.none();
    }
    MatchingClauses matches = new MatchingClauses(view, predicate, store, head, body, false);
    return reference == null ? matches : matches.referredToBy(reference);
  }

  /** Has no solution for a predicate that does not simply run its clauses. */
  private static Solutions resolvents(View view, Database database, Term written, Term pairs) {
    Modules modules = database.modulesInUse();
    Term goal = Clause.head(modules == null ? written : modules.link(written));
    Predicate predicate = database.predicate(Goals.functor(goal));
    ClauseStore store = database.clauses(predicate);
    if (store == null || predicate.tabling() != null) {
      return Candidates.none();
    }
    List<Term> found = new ArrayList<>();
    Term arguments = Lists.of(Goals.arguments(goal));
    ClauseCursor cursor = view.clauses(predicate, store, Goals.arguments(goal));
    while (cursor.hasNext()) {
      Clause clause = cursor.next();
      Copier renaming = new Copier();
      Term head = Lists.of(Goals.arguments(renaming.copy(clause.head())));
      Term unification = Struct.of(Functor.EQUALS, arguments, head);
      found.add(Struct.of(Functor.MINUS, unification, renaming.copy(clause.body())));
    }
    return Candidates.one(pairs, Lists.of(found));
  }

  private static Solutions referred(Term head, Term body, ClauseReference reference) {
    if (reference.isErased()) {
      return Candidates.none();
    }
    Term[] parts = MatchingClauses.written(reference.clause);
    Functor functor = reference.predicate.functor();
    Atom home = ModuleNames.moduleOf(functor);
    ModuleNames.Scoped wanted = ModuleNames.strip(head, ModuleNames.USER);
    Term found = Goals.renamed(parts[0], ModuleNames.plain(functor).name());
    if (ModuleNames.isQualified(wanted.term())
        || (wanted.term() instanceof Var && wanted.module() != home)) {
      found = Struct.of(Goals.QUALIFIED, home, found);
    }
    return Candidates.one(Lists.of(wanted.term(), body), Terms.copy(Lists.of(found, parts[1])));
  }

  private static List<Term> properties(ClauseReference reference, Term wanted) {
    Clause clause = reference.clause;
    Functor functor = reference.predicate.functor();
    Atom home = ModuleNames.moduleOf(functor);
    List<Term> properties = new ArrayList<>();
    Reflection.addPlace(clause, properties);
    if (clause.body() == Atom.TRUE) {
      properties.add(Atom.of("fact"));
    }
    if (reference.isErased()) {
      properties.add(Atom.of("erased"));
    }
    Term indicator = Struct.of(Goals.QUALIFIED, home, ModuleNames.plain(functor).indicator());
    properties.add(Struct.of("predicate", indicator));
    properties.add(Struct.of("module", home));
    Term source = clause.written();
    if (source != null && MatchingRules.isRule(clause) && !(wanted instanceof Var)) {
      properties.add(Struct.of("rule", Terms.copy(ModuleNames.strip(source, home).term())));
    }
    properties.removeIf(
        each -> !(wanted instanceof Var) && Goals.functor(each) != Goals.functor(wanted));
    return properties;
  }

  private static Solutions retract(View view, Database database, ModuleNames.Scoped clause) {
    Struct rule = Goals.is(clause.term(), Functor.CLAUSE) ? (Struct) clause.term() : null;
    Term head =
        Clause.head(
            ModuleNames.qualified(clause.module(), rule == null ? clause.term() : rule.arg(0)));
    Predicate predicate = find(database, head);
    ClauseStore store = predicate.clauses();
    Modules modules = database.modulesInUse();
    Functor functor = Goals.functor(head);
    // A module that retracts what it only inherits was written for one name space.
    if (modules != null
        && predicate.isOwn()
        && predicate.functor() != functor
        && modules.imported(functor) == functor
        && !(predicate.isDynamic() && modules.borrow(functor))) {
      return Candidates.none();
    }
    if (store != null && predicate.isDynamic()) {
      Term body = rule == null ? Atom.TRUE : rule.arg(1);
      return new MatchingClauses(view, predicate, store, head, body, true);
    }
    // A library predicate may be a name that the program means to assert later.
    if (predicate.isSystem() ? CorePredicates.contains(predicate.functor()) : store != null) {
      throw Database.staticProcedure(predicate);
    }
    return Candidates.none();
  }
}
