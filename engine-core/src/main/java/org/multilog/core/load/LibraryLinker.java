package org.multilog.core.load;

import java.util.Set;
import org.multilog.core.db.Catalog;
import org.multilog.core.db.CorePredicates;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * Renames the calls in a library, so that nothing a program defines can reach them: its private
 * predicates get the library's name before theirs, and others that could be overridden an alias.
 */
final class LibraryLinker extends GoalWalk {
  private final String library;
  private final Set<Functor> privates;
  private final Catalog catalog;

  LibraryLinker(String library, Set<Functor> privates, Catalog catalog) {
    this.catalog = catalog;
    this.library = library;
    this.privates = privates;
  }

  Functor privateName(Functor functor) {
    return Functor.of(library + ":" + functor.name().name(), functor.arity());
  }

  @Override
  Term visit(Term goal, Functor called) {
    if (privates.contains(called)) {
      return renamed(goal, privateName(called));
    }
    if (CorePredicates.contains(called)) {
      return goal;
    }
    Term plainer = Goals.is(goal, called) ? Goals.expansion((Struct) goal) : null;
    return plainer != null ? plainer : renamed(goal, Database.systemAlias(called));
  }

  @Override
  PredicateProperties properties(Functor functor) {
    return privates.contains(functor) ? PredicateProperties.MANY : catalog.properties(functor);
  }

  private static Term renamed(Term goal, Functor name) {
    return goal instanceof Struct struct
        ? Struct.of(Functor.of(name.name(), struct.arity()), struct.args())
        : name.name();
  }
}
