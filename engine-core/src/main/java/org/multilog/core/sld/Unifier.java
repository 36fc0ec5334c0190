package org.multilog.core.sld;

import org.multilog.core.db.Goals;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.SubtermPairs;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Unification. Small terms take a quick recursive path; large and cyclic ones an iterative one. */
public final class Unifier {
  private static final int RECURSIVE_STRUCTURES = 500;

  private Unifier() {}

  public static boolean unify(Term left, Term right, Trail trail) {
    Term first = left.deref();
    Term second = right.deref();
    if (first instanceof Struct one && second instanceof Struct other) {
      trail.recursionAllowance = RECURSIVE_STRUCTURES;
      return unifyStructures(one, other, trail);
    }
    return unifySimple(first, second, trail);
  }

  /** Unifies a term with an atomic one. */
  public static boolean unifyConstant(Term given, Term constant, Trail trail) {
    Term term = given.deref();
    if (term instanceof Var variable) {
      trail.bindUnchecked(variable, constant);
      return true;
    }
    return term == constant || equalValues(constant, term);
  }

  /** Unifies dereferenced terms that are not both structures. */
  private static boolean unifySimple(Term first, Term second, Trail trail) {
    if (first == second) {
      return true;
    }
    if (second instanceof Var variable) {
      if (first instanceof Var other && shouldPointTo(other, variable)) {
        trail.bindUnchecked(other, variable);
      } else {
        trail.bind(variable, first);
      }
      return true;
    }
    if (first instanceof Var variable) {
      trail.bind(variable, second);
      return true;
    }
    return equalValues(first, second);
  }

  /** Whether two distinct objects are one value. */
  private static boolean equalValues(Term first, Term second) {
    if (first instanceof Int small) {
      return second instanceof Int other && small.value() == other.value();
    }
    return !(first instanceof Atom || first instanceof Struct) && first.equals(second);
  }

  /**
   * The younger points to the older, which keeps chains short, and a plain one to an attributed.
   */
  private static boolean shouldPointTo(Var from, Var to) {
    boolean attributed = to instanceof AttributedVar;
    return attributed == (from instanceof AttributedVar) ? from.isYoungerThan(to) : attributed;
  }

  /** The last arguments are unified in a loop, so a list takes no recursion. */
  private static boolean unifyStructures(Struct one, Struct other, Trail trail) {
    Struct left = one;
    Struct right = other;
    while (left != right) {
      Functor functor = left.functor();
      if (functor != right.functor()) {
        return false;
      }
      if (--trail.recursionAllowance < 0) {
        return unifyLarge(left, right, trail);
      }
      int last = Math.max(0, functor.arity() - 1);
      for (int i = 0; i < last; i++) {
        Term first = left.arg(i);
        Term second = right.arg(i);
        if (!((first instanceof Struct inner && second instanceof Struct twin)
            ? unifyStructures(inner, twin, trail)
            : unifySimple(first, second, trail))) {
          return false;
        }
      }
      Term first = left.arg(last);
      Term second = right.arg(last);
      if (!(first instanceof Struct inner && second instanceof Struct twin)) {
        return unifySimple(first, second, trail);
      }
      left = inner;
      right = twin;
    }
    return true;
  }

  private static boolean unifyLarge(Struct left, Struct right, Trail trail) {
    SubtermPairs pairs = new SubtermPairs(left, right);
    do {
      Term first = pairs.left();
      Term second = pairs.right();
      if (first != second && first instanceof Struct one && Goals.is(second, one.functor())) {
        pairs.descend();
      } else if (!unifySimple(first, second, trail)) {
        return false;
      }
    } while (pairs.advance());
    return true;
  }
}
