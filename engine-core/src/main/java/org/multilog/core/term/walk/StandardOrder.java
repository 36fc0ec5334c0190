package org.multilog.core.term.walk;

import java.util.Comparator;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.NumericOrder;
import org.multilog.core.term.Real;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** The standard order of terms: variables, numbers, strings, handles, atoms, structures. */
public final class StandardOrder {
  /** The order, for sorting. */
  public static final Comparator<Term> COMPARATOR =
      new Comparator<>() {
        @Override
        public int compare(Term left, Term right) {
          return StandardOrder.compare(left, right);
        }
      };

  private static final int TOO_LARGE = -1;
  private static final int BEFORE = -2;
  private static final int AFTER = -3;

  private enum Rank {
    VARIABLE,
    NUMBER,
    STRING,
    HANDLE,
    EMPTY_LIST,
    ATOM,
    STRUCTURE
  }

  private StandardOrder() {}

  /** Negative, zero or positive as the left term comes before, is identical to or comes after. */
  public static int compare(Term left, Term right) {
    Term first = left.deref();
    Term second = right.deref();
    if (first instanceof Int one && second instanceof Int other) {
      return Long.compare(one.value(), other.value());
    }
    if (!(first instanceof Struct one && second instanceof Struct other)) {
      return compareRoots(first, second);
    }
    int result = compareSmall(one, other, Terms.SMALL_STRUCTURES);
    if (result == TOO_LARGE) {
      return compareStructures(new SubtermPairs(first, second));
    }
    return result >= 0 ? 0 : result == BEFORE ? -1 : 1;
  }

  /** What is left of an allowance of structures after identical terms, or else why it has ended. */
  private static int compareSmall(Struct left, Struct right, int allowance) {
    if (left.functor() != right.functor()) {
      return compareRoots(left, right) < 0 ? BEFORE : AFTER;
    }
    int rest = allowance - 1;
    for (int i = 0, arity = left.arity(); i < arity && rest >= 0; i++) {
      Term first = left.arg(i);
      Term second = right.arg(i);
      if (first instanceof Struct one && second instanceof Struct other) {
        rest = one == other ? rest : compareSmall(one, other, rest);
      } else if (first != second) {
        int order = compare(first, second);
        rest = order == 0 ? rest : order < 0 ? BEFORE : AFTER;
      }
    }
    return rest;
  }

  /** Whether {@code Left == Right}. */
  public static boolean identical(Term left, Term right) {
    Term first = left.deref();
    return first instanceof Struct ? compare(first, right) == 0 : first.equals(right.deref());
  }

  private static int compareStructures(SubtermPairs pairs) {
    do {
      if (pairs.left() != pairs.right()) {
        int order = compareRoots(pairs.left(), pairs.right());
        if (order != 0) {
          return order;
        }
        if (pairs.left() instanceof Struct) {
          pairs.descend();
        }
      }
    } while (pairs.advance());
    return 0;
  }

  /** Compares all but the arguments. */
  private static int compareRoots(Term left, Term right) {
    if (left == right) {
      return 0;
    }
    if (left instanceof Atom first
        && right instanceof Atom second
        && first != Atom.NIL
        && second != Atom.NIL) {
      return compareText(first.name(), second.name());
    }
    if (left instanceof Num first && right instanceof Num second) {
      return compareNumbers(first, second);
    }
    if (left instanceof Struct first && right instanceof Struct second) {
      int order = Integer.compare(first.arity(), second.arity());
      return order != 0 ? order : compareRoots(first.functor().name(), second.functor().name());
    }
    if (left instanceof Var first && right instanceof Var second) {
      return Long.compare(first.serial(), second.serial());
    }
    int order = rank(left).compareTo(rank(right));
    return order != 0 ? order : compareText(left.toString(), right.toString());
  }

  /** By value, with NaN first. Of two equal values the float comes first, and -0.0 before 0.0. */
  private static int compareNumbers(Num left, Num right) {
    int order = NumericOrder.compare(left, right);
    if (order == NumericOrder.UNORDERED) {
      return Boolean.compare(isNan(right), isNan(left));
    }
    if (order != 0) {
      return order;
    }
    if (left instanceof Real first && right instanceof Real second) {
      return Double.compare(first.value(), second.value());
    }
    return Boolean.compare(right instanceof Real, left instanceof Real);
  }

  private static boolean isNan(Num number) {
    return number instanceof Real real && Double.isNaN(real.value());
  }

  /** By code point; {@link String#compareTo} would misplace those beyond 16 bits. */
  private static int compareText(String left, String right) {
    int shared = Math.min(left.length(), right.length());
    for (int i = 0; i < shared; i++) {
      if (left.charAt(i) != right.charAt(i)) {
        return Integer.compare(left.codePointAt(i), right.codePointAt(i));
      }
    }
    return Integer.compare(left.length(), right.length());
  }

  private static Rank rank(Term term) {
    if (term instanceof Atom) {
      return term == Atom.NIL ? Rank.EMPTY_LIST : Rank.ATOM;
    }
    if (term instanceof Struct) {
      return Rank.STRUCTURE;
    }
    if (term instanceof Num) {
      return Rank.NUMBER;
    }
    if (term instanceof Var) {
      return Rank.VARIABLE;
    }
    return term instanceof Str ? Rank.STRING : Rank.HANDLE;
  }
}
