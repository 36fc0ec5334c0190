package org.multilog.core.db;

import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Functor;

/** A predicate that only the sequential machine can run, such as a control construct. */
public interface Primitive {
  Functor functor();

  PredicateProperties properties();
}
