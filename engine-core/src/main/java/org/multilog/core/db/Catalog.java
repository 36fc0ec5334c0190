package org.multilog.core.db;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;

/** The predicates that an engine has before any program is loaded. */
public interface Catalog {
  @Nullable Primitive primitive(Functor functor);

  @Nullable Builtin builtin(Functor functor);

  /** Whether a library exports the predicate. Asking loads nothing. */
  boolean inLibrary(Functor functor);

  /** The properties of one of ours. Asking loads no library's clauses. */
  PredicateProperties properties(Functor functor);

  /** The clauses of a predicate that a library exports, loading it into the database if need be. */
  ClauseStore libraryClauses(Functor functor, Database database);

  /** Whether the library of a name, if there is one, exports a predicate. */
  boolean exports(String library, Functor functor);

  /** The functor of a predicate that is private to a library, loading that if need be; or null. */
  @Nullable Functor libraryPrivate(String library, Functor functor, Database database);

  /** The module of a library's private predicates. No module of a program has such a name. */
  static Atom moduleOf(String library) {
    return Atom.of("library(" + library + ")");
  }

  /** The library whose private predicates a module holds, or null. */
  static @Nullable String libraryOf(Atom module) {
    String name = module.name();
    return name.startsWith("library(") && name.endsWith(")")
        ? name.substring("library(".length(), name.length() - 1)
        : null;
  }

  /** Every predicate in the catalog. */
  Collection<Functor> functors();
}
