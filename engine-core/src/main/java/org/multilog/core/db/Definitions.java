package org.multilog.core.db;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.multilog.core.region.Definition;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;

/** Describes predicates to the multi machine. */
public final class Definitions {
  private Definitions() {}

  /** What a predicate consists of, whether or not it is tabled. */
  public static Definition of(Predicate predicate) {
    ClauseStore store = predicate.clauses;
    if (store != null) {
      List<Definition.Rule> rules = new ArrayList<>(store.size());
      for (Clause clause : store.clauses()) {
        rules.add(
            new Definition.Rule(
                renamed(clause.head(), predicate.functor()), clause.body(), clause.origin()));
      }
      return new Definition.Clauses(
          Collections.unmodifiableList(rules), predicate.dynamic, predicate.system);
    }
    if (predicate.builtin != null) {
      return new Definition.Native(predicate.builtin);
    }
    return predicate.primitive != null
        ? new Definition.Control(predicate.primitive.effect())
        : new Definition.Unknown();
  }

  /** A library's clauses serve under more than one name. */
  private static Term renamed(Term head, Functor functor) {
    return Goals.is(head, functor) ? head : Goals.of(functor, Goals.arguments(head));
  }
}
