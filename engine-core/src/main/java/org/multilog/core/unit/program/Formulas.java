package org.multilog.core.unit.program;

import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.forms.PureCallContext;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermWriter;
import org.multilog.core.syntax.WriteOptions;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/** Compares and shows atomic formulas. Two that are compared share no variable. None is bound. */
final class Formulas {
  private Formulas() {}

  /** The most general common instance, or null if there is no finite one. */
  static @Nullable Term meet(Term left, Term right) {
    Term instance = Terms.copy(left);
    return new PureCallContext().unify(instance, Terms.copy(right)) && !Terms.isCyclic(instance)
        ? instance
        : null;
  }

  /** The formula with {@code _} for each variable that occurs once, and letters for the others. */
  static String show(Term formula, Syntax syntax) {
    return TermWriter.write(
        formula, syntax, WriteOptions.canonical(formula).ignoreOperators(false));
  }
}
