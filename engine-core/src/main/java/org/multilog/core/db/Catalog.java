package org.multilog.core.db;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Builtin;
import org.multilog.core.spi.PredicateProperties;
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

  /** Every predicate in the catalog. */
  Collection<Functor> functors();
}
