package org.multilog.core.builtin.db;

import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Predicate;
import org.multilog.core.spi.Args;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.Term;

/** A handle on a clause, as {@code assertz/2} and {@code clause/3} give it. */
final class ClauseReference extends Opaque {
  final Predicate predicate;
  final ClauseStore store;
  final Clause clause;

  ClauseReference(Predicate predicate, ClauseStore store, Clause clause) {
    this.predicate = predicate;
    this.store = store;
    this.clause = clause;
  }

  static ClauseReference of(Term term) {
    if (term.deref() instanceof ClauseReference reference) {
      return reference;
    }
    throw Args.mismatch("db_reference", term);
  }

  boolean isErased() {
    return clause.isErased() || store != predicate.clauses();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClauseReference that && clause == that.clause;
  }

  @Override
  public int hashCode() {
    return clause.hashCode();
  }

  @Override
  public String toString() {
    return "<clause>(" + predicate.functor() + "," + clause.position() + ")";
  }
}
