package org.multilog.core.sld.code;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Comparison;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.spi.Builtin;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Picks the goals that run without a call. All are ISO's, so no program redefines them. */
final class InlineCompiler {
  private static final Functor IS = Functor.of("is", 2);
  private static final Functor IDENTICAL = Functor.of("==", 2);
  private static final Functor DIFFERENT = Functor.of("\\==", 2);
  private static final Functor VAR = Functor.of("var", 1);
  private static final Functor NONVAR = Functor.of("nonvar", 1);
  private static final Set<Functor> CHECKS =
      Set.of(
          Functor.of("atom", 1),
          Functor.of("atomic", 1),
          Functor.of("callable", 1),
          Functor.of("compound", 1),
          Functor.of("float", 1),
          Functor.of("ground", 1),
          Functor.of("integer", 1),
          Functor.of("number", 1),
          Functor.of("@<", 2),
          Functor.of("@>", 2),
          Functor.of("@=<", 2),
          Functor.of("@>=", 2));
  private static final int MOST_TESTS = 16;

  private InlineCompiler() {}

  /** The instruction for a goal, or null if it needs a call. */
  static @Nullable Inline of(Struct goal, PatternCompiler terms, Database database) {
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
    if (functor == VAR || functor == NONVAR) {
      return new Inline.Unbound(terms.compile(goal.arg(0)), functor == VAR);
    }
    if (CHECKS.contains(functor)) {
      Builtin.Once builtin = Objects.requireNonNull(database.predicate(functor).once());
      return new Inline.Check(builtin, terms.compileAll(goal.args()));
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
        || functor == VAR
        || functor == NONVAR
        || CHECKS.contains(functor)
        || Comparison.of(functor) != null;
  }
}
