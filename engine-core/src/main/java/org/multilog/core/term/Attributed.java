package org.multilog.core.term;

/** A {@link Var} that can have attributes. Only the sequential machine knows how to wake one. */
public interface Attributed {
  /** A chain {@code att(Module, Value, Rest)} that ends in {@code []}. */
  Term attributes();

  /** A new variable of the same kind, without attributes so far. */
  Var blank();

  /** Gives attributes to a variable that no program has seen yet. */
  void initialize(Term attributes);

  /** The attributes of any dereferenced term, which are {@code []} unless it is such a variable. */
  static Term of(Term term) {
    return term instanceof Attributed variable ? variable.attributes() : Atom.NIL;
  }
}
