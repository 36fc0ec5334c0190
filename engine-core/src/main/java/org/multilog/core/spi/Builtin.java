package org.multilog.core.spi;

import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;

/**
 * A predicate written in Java.
 *
 * <p>The builtins of one topic are the constants of one enum, dispatched by a switch: a lambda for
 * each would cost start-up time. Arguments arrive dereferenced, in an array that is only lent.
 */
public sealed interface Builtin {
  Functor functor();

  Effect effect();

  /** What analyses know of it. A builtin that declares more must repeat its effect and its kind. */
  default PredicateProperties properties() {
    return PredicateProperties.of(effect(), this instanceof Once);
  }

  /**
   * Whether the result of a pure call could differ for a copy of its arguments: by the age of a
   * variable, or by which of two equal structures is meant.
   */
  default boolean dependsOnIdentity(Term[] args) {
    return false;
  }

  /** A builtin with at most one solution. */
  non-sealed interface Once extends Builtin {
    boolean call(Context context, Term[] args);
  }

  /** A builtin with any number of solutions. */
  non-sealed interface Many extends Builtin {
    /** Checks the arguments and prepares the solutions, binding nothing yet. */
    Solutions call(Context context, Term[] args);

    /** Whether its solutions look at the machine's choice point for them, from the first on. */
    default boolean readsContinuation() {
      return false;
    }
  }
}
