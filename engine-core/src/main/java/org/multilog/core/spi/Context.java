package org.multilog.core.spi;

import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/**
 * What a builtin may ask of its caller. A pure builtin uses {@link #unify} and {@link #unifiable}.
 */
public interface Context {
  /** Unifies two terms. The bindings are undone on backtracking, also after a failure halfway. */
  boolean unify(Term left, Term right);

  /** Binds an unbound variable, even to a younger one. */
  default void bind(Var variable, Term value) {
    unify(variable, value);
  }

  /** Whether two terms unify. Binds nothing. */
  boolean unifiable(Term left, Term right);

  /**
   * Gives back a new term, noting that nothing older can reach its variables. Their bindings then
   * need no trailing, without which a long loop that makes such terms would fill the memory.
   */
  default Term fresh(Term term) {
    return term;
  }

  /** A variable that is {@link #fresh}. */
  default Var newVariable() {
    return Terms.freshVariable();
  }

  /** The engine's one instance of a service, such as its operators, flags or streams. */
  <T> T service(Class<T> type);
}
