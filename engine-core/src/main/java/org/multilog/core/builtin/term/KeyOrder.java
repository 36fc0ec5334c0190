package org.multilog.core.builtin.term;

import org.multilog.core.spi.Args;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The standard order, or its reverse, of the subterms that a path of argument numbers leads to. */
final class KeyOrder {
  final boolean descending;
  private final long[] path;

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
}
