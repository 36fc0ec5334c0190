package org.multilog.core.db;

import org.multilog.core.region.Definition;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermReader;
import org.multilog.core.term.Term;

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
      String rule = predicate.builtin.properties().laneRule();
      Term[] parts =
          rule.isEmpty() ? null : Clause.split(TermReader.parse(rule, new Syntax()).term());
      return new Definition.Native(
          predicate.builtin, parts == null ? null : new Definition.Rule(parts[0], parts[1]));
    }
    return predicate.primitive != null
        ? new Definition.Control(predicate.primitive.properties())
        : new Definition.Unknown();
  }
}
