package org.multilog.core.load;

import java.util.Set;
import org.multilog.core.db.Catalog;
import org.multilog.core.db.CorePredicates;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * Renames the calls in a library, so that nothing a program defines can reach them: its private
 * predicates get the library's name before theirs, and others that could be overridden an alias.
 */
final class LibraryLinker extends GoalWalk {
  private final Atom module;
  private final Set<Functor> privates;
  private final LibraryDeclarations declarations;
  private final Catalog catalog;

  LibraryLinker(
      String library, Set<Functor> privates, LibraryDeclarations declarations, Catalog catalog) {
    this.catalog = catalog;
    this.module = Catalog.moduleOf(library);
    this.privates = privates;
    this.declarations = declarations;
  }

  Functor privateName(Functor functor) {
    return ModuleNames.functor(module, functor);
  }

  @Override
  Term visit(Term goal, Functor called) {
    if (privates.contains(called)) {
      return Goals.renamed(goal, privateName(called).name());
    }
    if (CorePredicates.contains(called)) {
      return goal;
    }
    Term plainer = Goals.is(goal, called) ? Goals.earlyExpansion((Struct) goal) : null;
    return plainer != null ? plainer : Goals.renamed(goal, Database.systemAlias(called).name());
  }

  @Override
  Term closure(Term closure) {
    return closure instanceof Var ? closure : Struct.of(Goals.QUALIFIED, module, closure);
  }

  @Override
  PredicateProperties properties(Functor functor) {
    return privates.contains(functor) ? declarations.of(functor) : catalog.properties(functor);
  }
}
