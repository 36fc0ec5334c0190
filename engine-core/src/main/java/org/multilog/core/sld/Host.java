package org.multilog.core.sld;

import org.multilog.core.db.Database;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Functor;

/** What a machine needs of the engine around it. */
public interface Host extends Footprint.Holder {
  Database database();

  /** What tells this query from the engine's others. It is never 0. */
  int query();

  /** Adds what the query keeps in the engine: clauses, tables and global variables. */
  @Override
  void measure(Footprint footprint);

  /** The calls after which a predicate is compiled to JVM code. */
  int hotCalls();

  /** The engine's one instance of a service. */
  <T> T service(Class<T> type);

  /** Decides the fate of a call of an undefined predicate: it fails if this does not throw. */
  void unknownProcedure(Functor functor);
}
