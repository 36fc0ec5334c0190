package org.multilog.core.view;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Link;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * The clauses that may match a call, in order and as they were when it began. It looks ahead by the
 * arguments of the call, so it must be advanced while those are not bound any further.
 */
public abstract class ClauseCursor {
  @Nullable Clause ahead;

  ClauseCursor() {}

  public final boolean hasNext() {
    return ahead != null;
  }

  public final Clause next() {
    Clause clause = Objects.requireNonNull(ahead);
    ahead = following();
    return clause;
  }

  abstract @Nullable Clause following();

  /** The present clauses of a store. */
  static final class Stored extends ClauseCursor {
    private static final Term ANYTHING = new Var();

    final long generation;
    private final Term[] args;
    private final int arity;
    private @Nullable Link link;

    Stored(ClauseStore store, Term[] args, int arity) {
      this.args = args;
      this.arity = arity;
      long seen;
      do {
        seen = store.generation();
        link = store.select(args);
      } while (seen != store.generation());
      generation = seen;
      link = Link.firstFitting(link, generation, first());
      ahead = link == null ? null : link.clause();
    }

    @Override
    @Nullable Clause following() {
      link = Objects.requireNonNull(link).nextFitting(generation, first(), args);
      return link == null ? null : link.clause();
    }

    private Term first() {
      return arity == 0 ? ANYTHING : args[0].deref();
    }
  }

  /** The clauses of two cursors. One that is being erased may be in both, and comes once. */
  static final class Merged extends ClauseCursor {
    private final ClauseCursor left;
    private final ClauseCursor right;

    private Merged(ClauseCursor left, ClauseCursor right) {
      this.left = left;
      this.right = right;
      ahead = following();
    }

    static ClauseCursor of(ClauseCursor left, ClauseCursor right) {
      if (left.hasNext() && right.hasNext()) {
        return new Merged(left, right);
      }
      return left.hasNext() ? left : right;
    }

    @Override
    @Nullable Clause following() {
      Clause one = left.ahead;
      Clause other = right.ahead;
      if (one == null || other == null) {
        return one != null ? left.next() : other != null ? right.next() : null;
      }
      if (one.position() == other.position()) {
        right.next();
      }
      return one.position() <= other.position() ? left.next() : right.next();
    }
  }
}
