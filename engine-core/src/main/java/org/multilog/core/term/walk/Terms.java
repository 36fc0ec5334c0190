package org.multilog.core.term.walk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Attributed;
import org.multilog.core.term.BigInt;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;

/** Questions about whole terms. All are iterative, and all end on cyclic terms. */
public final class Terms {
  /** A generous size for a fresh variable together with the list cell that holds it. */
  private static final long BYTES_PER_VARIABLE = 80;

  /**
   * A term of so few structures is walked by recursion, which allocates nothing. The walk starts
   * again without it on finding more, as it does in a cycle.
   */
  public static final int SMALL_STRUCTURES = 96;

  private static final int TOO_LARGE = -1;
  private static final int HAS_VARIABLE = -2;

  private Terms() {}

  /** A copy with fresh variables, as {@link Copier} makes it. */
  public static Term copy(Term term) {
    Term root = term.deref();
    return isAtomic(root) ? root : new Copier().copy(root);
  }

  /** A copy whose variables have copies of the attributes, as {@code copy_term/2} makes it. */
  public static Term copyWithConstraints(Term term) {
    Term root = term.deref();
    return isAtomic(root) ? root : new ConstraintCopier().copyWithConstraints(root);
  }

  /** The variables with attributes that a term leads to, also by way of their attributes. */
  public static List<Var> attributedVariables(Term term) {
    Set<Var> found = new LinkedHashSet<>();
    Set<Term> entered = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    for (long steps = 0; !pending.isEmpty(); steps++) {
      Watch.step(steps);
      Term next = pending.pop().deref();
      if (next instanceof Struct struct && entered.add(struct)) {
        for (int i = struct.arity() - 1; i >= 0; i--) {
          pending.push(struct.rawArg(i));
        }
      } else if (Attributed.of(next) != Atom.NIL && found.add((Var) next)) {
        pending.push(Attributed.of(next));
      }
    }
    return new ArrayList<>(found);
  }

  /** Whether a dereferenced term is neither a variable nor a structure. */
  public static boolean isAtomic(Term term) {
    return !(term instanceof Struct || term instanceof Var);
  }

  /** Whether a dereferenced term is an integer of either size. */
  public static boolean isInteger(Term term) {
    return term instanceof Int || term instanceof BigInt;
  }

  /** That many fresh variables, or at once a resource error if the heap cannot hold them. */
  public static Term[] freshVariables(long count) {
    if (count > Short.MAX_VALUE && count > mostVariables()) {
      throw PrologError.resource("memory");
    }
    Watch.require(count * Footprint.OBJECT_BYTES);
    Term[] variables = new Term[(int) count];
    for (int i = 0; i < variables.length; i++) {
      Watch.step(i);
      variables[i] = freshVariable();
    }
    return variables;
  }

  /** A list of fresh variables. */
  public static Term freshList(long length) {
    Watch.require(
        Math.min(length, Integer.MAX_VALUE) * (Lists.CELL_BYTES + Footprint.OBJECT_BYTES));
    return Lists.of(freshVariables(length));
  }

  /** Numbered at once, so that variables made together sort in the order of their making. */
  public static Var freshVariable() {
    Var variable = new Var();
    variable.serial();
    return variable;
  }

  private static long mostVariables() {
    return Math.min(Runtime.getRuntime().maxMemory() / BYTES_PER_VARIABLE, Integer.MAX_VALUE / 2);
  }

  /** The distinct variables of a term, in order of first occurrence. */
  public static List<Var> variables(Term term) {
    Set<Var> found = new LinkedHashSet<>();
    for (Subterms subterms = new Subterms(term); subterms.hasNext(); ) {
      if (subterms.next() instanceof Var variable) {
        found.add(variable);
      }
    }
    return new ArrayList<>(found);
  }

  public static boolean isGround(Term term) {
    int left = scanSmall(term, SMALL_STRUCTURES);
    if (left != TOO_LARGE) {
      return left != HAS_VARIABLE;
    }
    for (Subterms subterms = new Subterms(term); subterms.hasNext(); ) {
      if (subterms.next() instanceof Var) {
        return false;
      }
    }
    return true;
  }

  /** What is left of an allowance of structures after a ground term, or why the scan has ended. */
  private static int scanSmall(Term root, int allowance) {
    Term term = root.deref();
    if (!(term instanceof Struct struct)) {
      return term instanceof Var ? HAS_VARIABLE : allowance;
    }
    int left = allowance - 1;
    for (int i = 0, arity = struct.arity(); i < arity && left >= 0; i++) {
      left = scanSmall(struct.rawArg(i), left);
    }
    return left;
  }

  public static boolean occurs(Var variable, Term term) {
    for (Subterms subterms = new Subterms(term); subterms.hasNext(); ) {
      if (subterms.next() == variable) {
        return true;
      }
    }
    return false;
  }

  /** Whether two terms are equal but for a one-to-one renaming of their variables. */
  public static boolean isVariant(Term left, Term right) {
    Map<Term, Term> forward = new HashMap<>();
    Map<Term, Term> backward = new HashMap<>();
    SubtermPairs pairs = new SubtermPairs(left, right);
    do {
      Term first = pairs.left();
      Term second = pairs.right();
      if (first instanceof Var && second instanceof Var) {
        if (!corresponds(forward, first, second) || !corresponds(backward, second, first)) {
          return false;
        }
      } else if (!pairs.matchRoots()) {
        return false;
      }
    } while (pairs.advance());
    return true;
  }

  private static boolean corresponds(Map<Term, Term> renaming, Term from, Term to) {
    Term earlier = renaming.putIfAbsent(from, to);
    return earlier == null || earlier == to;
  }

  public static boolean isCyclic(Term term) {
    if (scanSmall(term, SMALL_STRUCTURES) >= 0) {
      return false;
    }
    Subterms subterms = new Subterms(term);
    while (subterms.hasNext() && !subterms.hasRevisited()) {
      subterms.next();
    }
    return subterms.hasRevisited() && Cycles.isReachableFrom((Struct) term.deref());
  }

  /** Whether the terms unify without binding any variable of the specific one. */
  public static boolean subsumes(Term general, Term specific) {
    Map<Term, Term> values = new HashMap<>();
    for (Var fixed : variables(specific)) {
      values.put(fixed, fixed);
    }
    SubtermPairs pairs = new SubtermPairs(general, specific);
    do {
      if (pairs.left() instanceof Var variable) {
        Term earlier = values.putIfAbsent(variable, pairs.right());
        if (earlier != null && !StandardOrder.identical(earlier, pairs.right())) {
          return false;
        }
      } else if (!pairs.matchRoots()) {
        return false;
      }
    } while (pairs.advance());
    return true;
  }
}
