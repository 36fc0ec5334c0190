package org.multilog.core.db;

import org.multilog.core.region.Definition;

/** Describes predicates to the multi machine. */
public final class Definitions {
  private Definitions() {}

  /** What a predicate consists of, whether or not it is tabled. */
  public static Definition of(Predicate predicate) {
    ClauseStore store = predicate.clauses;
    if (store != null) {
      return store.definition(predicate.functor(), predicate.dynamic, predicate.system);
    }
    if (predicate.builtin != null) {
      return new Definition.Native(predicate.builtin);
    }
    return predicate.primitive != null
        ? new Definition.Control(predicate.primitive.effect())
        : new Definition.Unknown();
  }
}
