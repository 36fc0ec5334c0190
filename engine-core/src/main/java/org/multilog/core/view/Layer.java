package org.multilog.core.view;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Predicate;
import org.multilog.core.term.Term;

/** The patches of a query as a whole, or of one of its transactions. */
final class Layer {
  final @Nullable Layer beneath;

  /** Whether it keeps the query's changes to itself, and keeps out those of others. */
  final boolean isolating;

  final Map<Predicate, Patch> patches = new LinkedHashMap<>();

  Layer(@Nullable Layer beneath, boolean isolating) {
    this.beneath = beneath;
    this.isolating = isolating;
  }

  @Nullable Patch patch(Predicate predicate) {
    Patch patch = patches.get(predicate);
    return patch != null && patch.shared == predicate.clauses() ? patch : null;
  }

  /** What a call finds in this layer, given what it would find in the database. */
  ClauseCursor over(ClauseCursor shared, Predicate predicate, Term[] args) {
    ClauseCursor cursor = beneath == null ? shared : beneath.over(shared, predicate, args);
    Patch patch = patch(predicate);
    return patch == null ? cursor : patch.over(cursor, args);
  }
}
