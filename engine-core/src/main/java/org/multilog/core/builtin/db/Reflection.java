package org.multilog.core.builtin.db;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.multilog.core.db.Catalog;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.CorePredicates;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.MetaHeads;
import org.multilog.core.db.Modules;
import org.multilog.core.db.Predicate;
import org.multilog.core.spi.Candidates;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Origin;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;
import org.multilog.core.view.ClauseCursor;
import org.multilog.core.view.View;

/** Lists predicates and their properties. */
final class Reflection {
  /** A predicate, and the module and name under which it was found. */
  private record Found(Atom module, Functor name, Predicate predicate) {}

  private Reflection() {}

  /** {@code current_predicate/1}. */
  static Solutions indicators(Database database, Term term) {
    Term[] scoped = scoped(term, ModuleNames.USER);
    Term pattern = scoped[1];
    Term name = pattern;
    Term arity = pattern;
    boolean grammar = Goals.is(pattern, Indicators.NONTERMINAL);
    if (pattern instanceof Struct pair && (pair.functor() == Functor.SLASH || grammar)) {
      scoped = scoped(pair.arg(0), scoped[0]);
      name = scoped[1];
      arity = pair.arg(1);
      pattern = Struct.of(Functor.SLASH, name, arity);
    } else if (!(pattern instanceof Var)) {
      throw PrologError.type("predicate_indicator", pattern);
    }
    if (!(name instanceof Var || name instanceof Atom)
        || !(arity instanceof Var || arity instanceof Int)) {
      throw PrologError.type("predicate_indicator", pattern);
    }
    int hidden = grammar ? 2 : 0;
    List<Term> rows = new ArrayList<>();
    for (Found found : own(database, scoped[0], name)) {
      int written = found.name.arity() - hidden;
      if (arity instanceof Int wanted ? wanted.value() == written : written >= 0) {
        rows.add(pair(found.module, Functor.of(found.name.name(), written).indicator()));
      }
    }
    if (name instanceof Atom atom
        && arity instanceof Int given
        && given.value() >= 0
        && given.value() <= Indicators.MOST_ARGUMENTS
        && rows.isEmpty()
        && isBuiltIn(database, Functor.of(atom, (int) given.value() + hidden))) {
      return Candidates.one(Atom.TRUE, Atom.TRUE);
    }
    return Candidates.of(pair(scoped[0], pattern), rows);
  }

  /** {@code current_predicate/2}. */
  static Solutions heads(Database database, Term name, Term head) {
    Term[] scoped = scoped(head, ModuleNames.USER);
    List<Term> rows = new ArrayList<>();
    for (Found found : own(database, scoped[0], name)) {
      rows.add(Lists.of(found.name.name(), found.module, mostGeneralHead(found.name)));
    }
    return Candidates.of(Lists.of(name, scoped[0], scoped[1]), rows);
  }

  /** {@code predicate_property/2}. */
  static Solutions properties(View view, Database database, Term term, Term wanted) {
    Term[] scoped = scoped(term, ModuleNames.USER);
    Term head = scoped[1];
    List<Found> predicates = List.of();
    if (head instanceof Var) {
      predicates = own(database, scoped[0], head);
    } else if (head instanceof Atom || head instanceof Struct) {
      Functor name = Goals.functor(head);
      predicates =
          scoped[0] instanceof Atom module
              ? List.of(
                  new Found(module, name, database.visible(ModuleNames.functor(module, name))))
              : own(database, scoped[0], name.name());
    }
    List<Term> rows = new ArrayList<>();
    for (Found found : predicates) {
      for (Term property : properties(view, database, found)) {
        if (wanted instanceof Var || Goals.functor(wanted) == Goals.functor(property)) {
          rows.add(Lists.of(found.module, mostGeneralHead(found.name), property));
        }
      }
    }
    return Candidates.of(Lists.of(scoped[0], head, wanted), rows);
  }

  private static List<Term> properties(View view, Database database, Found found) {
    Predicate predicate = found.predicate;
    List<Term> properties = new ArrayList<>();
    if (!predicate.isDefined()) {
      return properties;
    }
    properties.add(Atom.of("defined"));
    properties.add(Atom.of("visible"));
    properties.add(Atom.of(predicate.isDynamic() ? "dynamic" : "static"));
    addIf(predicate.tabling() != null, "tabled", properties);
    addIf(predicate.isIncremental(), "incremental", properties);
    addIf(predicate.isLocal(), "thread_local", properties);
    addIf(predicate.hasRules(), "ssu", properties);
    ClauseStore store = database.clauses(predicate);
    if (store == null || CorePredicates.contains(predicate.functor())) {
      properties.add(Atom.of("built_in"));
      properties.add(Atom.of("system"));
    } else {
      int size = view.size(predicate, store) - (predicate.hasRules() ? 1 : 0);
      properties.add(Struct.of("number_of_clauses", Int.of(size)));
      ClauseCursor clauses =
          view.clauses(predicate, store, Terms.freshVariables(found.name.arity()));
      if (clauses.hasNext()) {
        addPlace(clauses.next(), properties);
      }
    }
    Struct declared = predicate.metaHead();
    Struct meta =
        declared != null && predicate.isOwn()
            ? Struct.of(found.name, declared.args())
            : MetaHeads.of(found.name, database.metaArguments(predicate.functor()));
    if (meta != null) {
      properties.add(Struct.of("meta_predicate", meta));
    }
    Atom home = predicate.isOwn() ? ModuleNames.moduleOf(predicate.functor()) : ModuleNames.SYSTEM;
    properties.add(Struct.of("implementation_module", home));
    if (home != found.module && predicate.isOwn()) {
      properties.add(Struct.of("imported_from", home));
    }
    Modules modules = database.modulesInUse();
    boolean exported = modules != null && modules.exports(found.module).contains(found.name);
    addIf(exported, "exported", properties);
    return properties;
  }

  /** A library's predicates do not count, since a program may be asking about its own. */
  private static boolean isBuiltIn(Database database, Functor functor) {
    Catalog catalog = database.catalog();
    return CorePredicates.contains(functor)
        || catalog.primitive(functor) != null
        || catalog.builtin(functor) != null;
  }

  /** Adds the properties that say where a clause was written, unless it was asserted. */
  static void addPlace(Clause clause, List<Term> properties) {
    Origin origin = clause.origin();
    if (origin != null) {
      properties.add(
          Struct.of("file", Atom.of(Objects.requireNonNullElse(clause.file, origin.file()))));
      properties.add(Struct.of("line_count", Int.of(origin.line())));
    }
  }

  private static void addIf(boolean holds, String property, List<Term> properties) {
    if (holds) {
      properties.add(Atom.of(property));
    }
  }

  /** The module of a term, which may be unbound, and the term without it. */
  private static Term[] scoped(Term term, Term outer) {
    ModuleNames.Scoped scoped =
        ModuleNames.strip(term, outer instanceof Atom module ? module : ModuleNames.USER);
    if (scoped.term() instanceof Struct pair
        && pair.functor() == Goals.QUALIFIED
        && pair.arg(0) instanceof Var) {
      return new Term[] {pair.arg(0), pair.arg(1)};
    }
    return new Term[] {scoped.term() == term.deref() ? outer : scoped.module(), scoped.term()};
  }

  /** The program's predicates that a module defines or imports. Either argument may be unbound. */
  private static List<Found> own(Database database, Term module, Term name) {
    List<Found> found = new ArrayList<>();
    for (Predicate predicate : database.ownPredicates()) {
      Functor functor = predicate.functor();
      Functor plain = ModuleNames.plain(functor);
      if ((name instanceof Var || name == plain.name())
          && (module instanceof Var || module == ModuleNames.moduleOf(functor))
          && (predicate.isOwn() || database.modules().imported(functor) != functor)) {
        found.add(new Found(ModuleNames.moduleOf(functor), plain, database.visible(functor)));
      }
    }
    return found;
  }

  private static Term mostGeneralHead(Functor functor) {
    return Goals.of(functor, Terms.freshVariables(functor.arity()));
  }

  private static Term pair(Term first, Term second) {
    return Struct.of(Functor.MINUS, first, second);
  }
}
