package org.multilog.core.builtin.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Context;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.SubtermPairs;
import org.multilog.core.term.walk.Terms;

/** The kinds of unification that the machines do not do themselves. */
final class Unification {
  private Unification() {}

  static boolean withOccursCheck(Context context, Term left, Term right) {
    return solve(
        left,
        right,
        (variable, value) -> !Terms.occurs(variable, value) && context.unify(variable, value));
  }

  /** The list of {@code Variable = Value} that unifying would make true, last first, or null. */
  static @Nullable Term unifier(Term left, Term right) {
    // Other threads may see the originals, so the trial binds the variables of a copy.
    Term both = Lists.of(left, right);
    Term copy = Terms.copy(both);
    List<Var> standIns = Terms.variables(copy);
    Term[] sides = Lists.take(copy, 2);
    List<Term> equations = new ArrayList<>();
    BiPredicate<Var, Term> bindAndNote =
        (variable, value) -> {
          variable.bind(value);
          return equations.add(Struct.of(Functor.EQUALS, variable, value));
        };
    if (!solve(sides[0], sides[1], bindAndNote)) {
      return null;
    }
    List<Var> originals = Terms.variables(both);
    for (int i = 0; i < originals.size(); i++) {
      standIns.get(i).bind(originals.get(i));
    }
    Collections.reverse(equations);
    return Lists.of(equations);
  }

  /** Unifies, leaving each binding to a binder that may refuse it. */
  private static boolean solve(Term left, Term right, BiPredicate<Var, Term> binder) {
    SubtermPairs pairs = new SubtermPairs(left, right);
    do {
      if (pairs.left() != pairs.right() && !step(pairs, binder)) {
        return false;
      }
    } while (pairs.advance());
    return true;
  }

  private static boolean step(SubtermPairs pairs, BiPredicate<Var, Term> binder) {
    if (pairs.left() instanceof Var variable) {
      return binder.test(variable, pairs.right());
    }
    if (pairs.right() instanceof Var variable) {
      return binder.test(variable, pairs.left());
    }
    return pairs.matchRoots();
  }
}
