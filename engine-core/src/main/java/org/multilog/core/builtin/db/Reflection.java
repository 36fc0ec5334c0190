package org.multilog.core.builtin.db;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.CorePredicates;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.spi.Candidates;
import org.multilog.core.spi.Solutions;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Terms;
import org.multilog.core.term.Var;

/** Lists predicates and their properties. */
final class Reflection {
  private Reflection() {}

  /** {@code current_predicate/1}. */
  static Solutions indicators(Database database, Term term) {
    Term pattern = Goals.unqualified(term);
    Term name = pattern;
    Term arity = pattern;
    if (pattern instanceof Struct pair && pair.functor() == Functor.SLASH) {
      name = Goals.unqualified(pair.arg(0));
      arity = pair.arg(1);
      pattern = Struct.of(Functor.SLASH, name, arity);
    } else if (!(pattern instanceof Var)) {
      throw PrologError.type("predicate_indicator", pattern);
    }
    if (!(name instanceof Var || name instanceof Atom)
        || !(arity instanceof Var || arity instanceof Int)) {
      throw PrologError.type("predicate_indicator", pattern);
    }
    List<Term> found = new ArrayList<>();
    for (Predicate predicate : own(database, name)) {
      found.add(predicate.functor().indicator());
    }
    return Candidates.of(pattern, found);
  }

  /** {@code current_predicate/2}. */
  static Solutions heads(Database database, Term name, Term head) {
    List<Term> found = new ArrayList<>();
    for (Predicate predicate : own(database, name)) {
      found.add(pair(predicate.functor().name(), mostGeneralHead(predicate)));
    }
    return Candidates.of(pair(name, Goals.unqualified(head)), found);
  }

  /** {@code predicate_property/2}. */
  static Solutions properties(Database database, Term term, Term wanted) {
    Term head = Goals.unqualified(term);
    List<Predicate> predicates = List.of();
    if (head instanceof Var) {
      predicates = database.ownPredicates();
    } else if (head instanceof Atom || head instanceof Struct) {
      predicates = List.of(database.predicate(Goals.functor(head)));
    }
    List<Term> found = new ArrayList<>();
    for (Predicate predicate : predicates) {
      for (Term property : properties(database, predicate)) {
        if (wanted instanceof Var || Goals.functor(wanted) == Goals.functor(property)) {
          found.add(pair(mostGeneralHead(predicate), property));
        }
      }
    }
    return Candidates.of(pair(head, wanted), found);
  }

  private static List<Term> properties(Database database, Predicate predicate) {
    List<Term> properties = new ArrayList<>();
    if (!predicate.isDefined()) {
      return properties;
    }
    properties.add(Atom.of("defined"));
    properties.add(Atom.of("visible"));
    properties.add(Atom.of(predicate.isDynamic() ? "dynamic" : "static"));
    if (predicate.tabling() != null) {
      properties.add(Atom.of("tabled"));
    }
    if (predicate.isIncremental()) {
      properties.add(Atom.of("incremental"));
    }
    if (predicate.isLocal()) {
      properties.add(Atom.of("thread_local"));
    }
    ClauseStore store = database.clauses(predicate);
    if (store == null || CorePredicates.contains(predicate.functor())) {
      properties.add(Atom.of("built_in"));
      properties.add(Atom.of("system"));
    } else {
      properties.add(Struct.of("number_of_clauses", Int.of(store.size())));
    }
    return properties;
  }

  private static List<Predicate> own(Database database, Term name) {
    List<Predicate> named = new ArrayList<>();
    for (Predicate predicate : database.ownPredicates()) {
      if (name instanceof Var || name == predicate.functor().name()) {
        named.add(predicate);
      }
    }
    return named;
  }

  private static Term mostGeneralHead(Predicate predicate) {
    return Goals.of(predicate.functor(), Terms.freshVariables(predicate.functor().arity()));
  }

  private static Term pair(Term first, Term second) {
    return Struct.of(Functor.MINUS, first, second);
  }
}
