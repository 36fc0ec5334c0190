package org.multilog.core.db;

import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * A clause's place in a chain of clauses. Links are never unlinked, only left behind, so a call
 * that holds one still finds every clause that it could see when it began.
 */
public final class Link {
  final Clause clause;
  final long born;
  @Nullable Link next;

  /** The {@link #symbol} of the first argument of the head. */
  private final @Nullable Object symbol;

  private final long number;

  /** Whether a later argument of the head could tell this clause from the others. */
  private final boolean selective;

  Link(Clause clause, long born) {
    this.clause = clause;
    this.born = born;
    Term[] args = Goals.arguments(clause.head());
    this.symbol = args.length == 0 ? null : symbol(args[0]);
    this.number = args.length > 0 && args[0] instanceof Int small ? small.value() : 0;
    boolean bound = false;
    for (int i = 1; i < args.length; i++) {
      bound |= !(args[i] instanceof Var);
    }
    this.selective = bound;
  }

  public Clause clause() {
    return clause;
  }

  boolean isVisible(long generation) {
    return born <= generation && generation < clause.erased;
  }

  /** From a link on, the first clause of a generation that does not clash with a first argument. */
  public static @Nullable Link firstFitting(@Nullable Link start, long generation, Term first) {
    Object symbol = symbol(first);
    long number = first instanceof Int small ? small.value() : 0;
    for (Link link = start; link != null; link = link.next) {
      if ((link.symbol == symbol ? link.number == number : link.symbol == null || symbol == null)
          && link.isVisible(generation)) {
        return link;
      }
    }
    return null;
  }

  /**
   * The next clause that clashes with no argument. This looks harder than {@link #firstFitting}
   * because its answer decides whether a choice point is left.
   */
  public @Nullable Link nextFitting(long generation, Term first, Term[] args) {
    Link link = firstFitting(next, generation, first);
    while (link != null && link.selective && link.clashesAfterFirst(args)) {
      link = firstFitting(link.next, generation, first);
    }
    return link;
  }

  private boolean clashesAfterFirst(Term[] args) {
    Struct head = (Struct) clause.head();
    for (int i = 1; i < head.arity(); i++) {
      Term wanted = head.rawArg(i);
      if (wanted instanceof Var) {
        continue;
      }
      Term given = args[i].deref();
      if (!(given instanceof Var)
          && (wanted instanceof Struct struct
              ? !Goals.is(given, struct.functor())
              : !wanted.equals(given))) {
        return true;
      }
    }
    return false;
  }

  /** An object that terms share if they can unify, to compare by identity; null for a variable. */
  private static @Nullable Object symbol(Term term) {
    if (term instanceof Struct struct) {
      return struct.functor();
    }
    if (term instanceof Atom) {
      return term;
    }
    return term instanceof Var ? null : term.getClass();
  }
}
