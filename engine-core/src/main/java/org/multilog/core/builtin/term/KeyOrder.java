package org.multilog.core.builtin.term;

import java.util.Comparator;
import org.multilog.core.spi.Args;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.StandardOrder;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;

/** The standard order, or its reverse, of the subterms that a path of argument numbers leads to. */
final class KeyOrder implements Comparator<Term> {
  private final boolean descending;
  private final long[] path;
  private long comparisons;

  /** The ascending order of whole terms. */
  KeyOrder() {
    this(false);
  }

  KeyOrder(boolean descending, Term... steps) {
    this.descending = descending;
    path = new long[steps.length];
    for (int i = 0; i < path.length; i++) {
      path[i] = Args.integer(steps[i]);
      if (path[i] < 1) {
        throw PrologError.domain("not_less_than_one", steps[i]);
      }
    }
  }

  /** The key of an element. It is an error if there is none. */
  Term keyOf(Term element) {
    Term key = element;
    for (long position : path) {
      Struct struct = Args.compound(key);
      if (position > struct.arity()) {
        throw PrologError.of(
            Struct.of("existence_error", Atom.of("argument"), Int.of(position), struct));
      }
      key = struct.arg((int) position - 1);
    }
    return key;
  }

  @Override
  public int compare(Term left, Term right) {
    Watch.step(comparisons++);
    int order = StandardOrder.compare(keyOf(left), keyOf(right));
    return descending ? -order : order;
  }
}
