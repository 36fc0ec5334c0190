package org.multilog.core.fd.store;

import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * A view of {@code '$posted'(Constraint, Done, Argument...)}. The variable {@code Done} is bound
 * once the constraint is entailed, and until then tells this posting from all others, in copies
 * too.
 */
record Posting(Struct term) {
  private static final Atom NAME = Atom.of("$posted");
  private static final int FIRST_ARGUMENT = 2;

  static Posting of(Constraint constraint, Term[] args) {
    Struct term = Struct.unfilled(Functor.of(NAME, FIRST_ARGUMENT + args.length));
    term.fill(0, constraint);
    term.fill(1, new Var());
    for (int i = 0; i < args.length; i++) {
      term.fill(FIRST_ARGUMENT + i, args[i]);
    }
    return new Posting(term);
  }

  Constraint constraint() {
    return (Constraint) term.arg(0);
  }

  Term done() {
    return term.arg(1);
  }

  boolean isLive() {
    return done() instanceof Var;
  }

  /** Dereferenced, in a new array. */
  Term[] args() {
    Term[] args = new Term[term.arity() - FIRST_ARGUMENT];
    for (int i = 0; i < args.length; i++) {
      args[i] = term.arg(FIRST_ARGUMENT + i);
    }
    return args;
  }
}
