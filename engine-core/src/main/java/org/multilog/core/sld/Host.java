package org.multilog.core.sld;

import org.multilog.core.db.Database;
import org.multilog.core.term.Functor;

/** What a machine needs of the engine around it. */
public interface Host {
  Database database();

  /** The calls after which a predicate is compiled to JVM code. */
  int hotCalls();

  /** The engine's one instance of a service. */
  <T> T service(Class<T> type);

  /** Decides the fate of a call of an undefined predicate: it fails if this does not throw. */
  void unknownProcedure(Functor functor);
}
