package org.multilog.core.term;

/**
 * A Prolog term. Atomic terms are values with {@code equals}; variables and structures are compared
 * by identity. No operation on terms may recurse on the Java stack without a bound.
 */
public abstract sealed class Term permits Atom, Num, Str, Struct, Var, Opaque {
  /** Follows bindings to an unbound variable or to a term that is no variable. */
  public final Term deref() {
    Term term = this;
    while (term instanceof Var variable) {
      Term value = variable.value;
      if (value == null) {
        break;
      }
      term = value;
    }
    return term;
  }
}
