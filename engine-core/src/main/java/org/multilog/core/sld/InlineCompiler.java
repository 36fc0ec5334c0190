package org.multilog.core.sld;

import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Comparison;
import org.multilog.core.db.Goals;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Num;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Picks the goals that run without a call. All are ISO's, so no program redefines them. */
final class InlineCompiler {
  private static final Functor IS = Functor.of("is", 2);
  private static final Functor IDENTICAL = Functor.of("==", 2);
  private static final Functor DIFFERENT = Functor.of("\\==", 2);
  private static final Functor VAR = Functor.of("var", 1);
  private static final Functor NONVAR = Functor.of("nonvar", 1);
  private static final Functor NUMBER = Functor.of("number", 1);
  private static final Functor COMPOUND = Functor.of("compound", 1);
  private static final int MOST_TESTS = 16;

  private InlineCompiler() {}

  /** The instruction for a goal, or null if it needs a call. */
  static @Nullable Inline of(Struct goal, PatternCompiler terms) {
    Functor functor = goal.functor();
    if (functor == Functor.EQUALS) {
      // Matching a new variable, or a structure against a variable, saves building it.
      Term left = goal.arg(0);
      int built = terms.isUnset(left) || left instanceof Struct ? 1 : 0;
      return new Inline.Unify(terms.compile(goal.arg(built)), terms.compile(goal.arg(1 - built)));
    }
    if (functor == IS) {
      Expression expression = Expression.of(goal.arg(1), terms);
      return new Inline.Evaluate(functor, expression, terms.compile(goal.arg(0)));
    }
    if (functor == IDENTICAL || functor == DIFFERENT) {
      return new Inline.Identical(
          terms.compile(goal.arg(0)), terms.compile(goal.arg(1)), functor == IDENTICAL);
    }
    Class<? extends Term> type = testedType(functor);
    if (type != null) {
      return new Inline.TypeTest(terms.compile(goal.arg(0)), type, functor != NONVAR);
    }
    Comparison comparison = Comparison.of(functor);
    if (comparison == null) {
      return null;
    }
    return new Inline.Compare(
        functor, comparison, Expression.of(goal.arg(0), terms), Expression.of(goal.arg(1), terms));
  }

  /** Whether a condition is only inline tests, and so needs no choice point. */
  static boolean bindsNothing(Term condition) {
    Term rest = condition;
    for (int i = 0; i < MOST_TESTS && Goals.is(rest, Functor.COMMA); i++) {
      if (!isTest(((Struct) rest).arg(0))) {
        return false;
      }
      rest = ((Struct) rest).arg(1);
    }
    return isTest(rest);
  }

  private static boolean isTest(Term goal) {
    if (!(goal instanceof Struct struct)) {
      return false;
    }
    Functor functor = struct.functor();
    return functor == IDENTICAL
        || functor == DIFFERENT
        || testedType(functor) != null
        || Comparison.of(functor) != null;
  }

  private static @Nullable Class<? extends Term> testedType(Functor functor) {
    if (functor == VAR || functor == NONVAR) {
      return Var.class;
    }
    if (functor == NUMBER) {
      return Num.class;
    }
    return functor == COMPOUND ? Struct.class : null;
  }
}
