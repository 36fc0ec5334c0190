package org.multilog.core.sld;

import org.multilog.core.db.Goals;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.NamedStruct;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.SubtermPairs;

/** Unification. Small terms take a quick recursive path; large and cyclic ones an iterative one. */
public final class Unifier {
  private static final int RECURSIVE_STRUCTURES = 500;

  private Unifier() {}

  public static boolean unify(Term left, Term right, Trail trail) {
    trail.recursionAllowance = RECURSIVE_STRUCTURES;
    return unifyDistinct(left, right, trail);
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

  /** The second arguments are unified last and in a loop, so a list takes no recursion. */
  private static boolean unifyStructures(Struct one, Struct other, Trail trail) {
    Struct left = one;
    Struct right = other;
    while (left != right) {
      if (left.functor() != right.functor()) {
        return false;
      }
      if (--trail.recursionAllowance < 0) {
        return unifyLarge(left, right, trail);
      }
      if (!unifyArguments(left.first, right.first, trail)) {
        return false;
      }
      if (left instanceof NamedStruct named && named.functor.arity() > 2) {
        return unifyAfterFirst(named, (NamedStruct) right, trail);
      }
      Term first = left.second.deref();
      Term second = right.second.deref();
      if (!(first instanceof Struct inner && second instanceof Struct twin)) {
        return unifyArguments(first, second, trail);
      }
      left = inner;
      right = twin;
    }
    return true;
  }

  private static boolean unifyAfterFirst(NamedStruct left, NamedStruct right, Trail trail) {
    if (!unifyArguments(left.second, right.second, trail)
        || !unifyArguments(left.third, right.third, trail)) {
      return false;
    }
    for (int i = NamedStruct.FIELDS; i < left.functor.arity(); i++) {
      if (!unifyArguments(left.rawArg(i), right.rawArg(i), trail)) {
        return false;
      }
    }
    return true;
  }

  private static boolean unifyArguments(Term left, Term right, Trail trail) {
    return left == right || unifyDistinct(left, right, trail);
  }

  private static boolean unifyDistinct(Term left, Term right, Trail trail) {
    Term first = left.deref();
    Term second = right.deref();
    if (first == second) {
      return true;
    }
    if (second instanceof Var variable
        && !(first instanceof Var other && shouldPointTo(other, variable))) {
      trail.bind(variable, first);
      return true;
    }
    if (first instanceof Var variable) {
      trail.bind(variable, second);
      return true;
    }
    return first instanceof Struct one
        ? second instanceof Struct other && unifyStructures(one, other, trail)
        : equalValues(first, second);
  }

  private static boolean unifyLarge(Struct left, Struct right, Trail trail) {
    SubtermPairs pairs = new SubtermPairs(left, right);
    do {
      Term first = pairs.left();
      Term second = pairs.right();
      if (first != second && first instanceof Struct one && Goals.is(second, one.functor())) {
        pairs.descend();
      } else if (!unifyArguments(first, second, trail)) {
        return false;
      }
    } while (pairs.advance());
    return true;
  }
}
