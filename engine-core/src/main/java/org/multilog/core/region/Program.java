package org.multilog.core.region;

import java.util.List;
import org.multilog.core.term.Functor;

/** The database as the multi machine reads it. Any thread may call it. */
public interface Program {
  /**
   * The present definition, loading its library if need be. The same object comes back for as long
   * as the predicate stays unchanged.
   */
  Definition definition(Functor functor);

  /** A number that changes whenever any definition that was handed out may have changed. */
  long version();

  /** The predicates that are not ours, if it can list them. */
  default List<Functor> ownFunctors() {
    return List.of();
  }
}
