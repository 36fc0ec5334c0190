package org.multilog.core.builtin.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;

/** Finds the parts that a term has more than once. Every walk ends on a cyclic term. */
final class Sharing {
  private Sharing() {}

  /** The variables that occur once, in order. A structure that is shared counts each time. */
  static List<Var> singletons(Term term) {
    Map<Term, Integer> counts = new LinkedHashMap<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(term.deref()));
    for (long steps = 0; !pending.isEmpty(); steps++) {
      Watch.step(steps);
      Term next = pending.pop();
      // A second visit has counted all that is inside twice, so no third is needed.
      if (!Terms.isAtomic(next) && counts.merge(next, 1, Integer::sum) <= 2) {
        pushArguments(next, pending);
      }
    }
    List<Var> singletons = new ArrayList<>();
    for (Map.Entry<Term, Integer> count : counts.entrySet()) {
      if (count.getValue() == 1 && count.getKey() instanceof Var variable) {
        singletons.add(variable);
      }
    }
    return singletons;
  }

  /**
   * The term with a variable for each structure that it has twice, and the equations of those.
   *
   * @param names an empty map, whose keys say which structures are the same
   */
  static Term[] factorized(Term term, Map<Term, Term> names) {
    Deque<Term> pending = new ArrayDeque<>(List.of(term.deref()));
    List<Term> shared = new ArrayList<>();
    for (long steps = 0; !pending.isEmpty(); steps++) {
      Watch.step(steps);
      Term next = pending.pop();
      Term earlier = next instanceof Struct ? names.putIfAbsent(next, Atom.NIL) : next;
      if (earlier == null) {
        pushArguments(next, pending);
      } else if (next instanceof Struct && earlier == Atom.NIL) {
        names.put(next, Terms.freshVariable());
        shared.add(next);
      }
    }
    List<Term> equations = new ArrayList<>();
    for (Term each : shared) {
      Term name = Objects.requireNonNull(names.get(each));
      equations.add(Struct.of(Functor.EQUALS, name, skeleton((Struct) each, names)));
    }
    return new Term[] {skeleton(Struct.of("root", term), names).arg(0), Lists.of(equations)};
  }

  /** A copy of a structure, down to the parts that have names. */
  private static Struct skeleton(Struct root, Map<Term, Term> names) {
    Struct result = root.shallowCopy();
    Deque<Struct> pending = new ArrayDeque<>(List.of(result));
    for (long steps = 0; !pending.isEmpty(); steps++) {
      Watch.step(steps);
      Struct copy = pending.pop();
      for (int i = 0; i < copy.arity(); i++) {
        if (copy.arg(i) instanceof Struct inner) {
          copy.fill(i, names.get(inner) instanceof Var name ? name : inner.shallowCopy());
          if (copy.arg(i) instanceof Struct unnamed) {
            pending.push(unnamed);
          }
        }
      }
    }
    return result;
  }

  private static void pushArguments(Term term, Deque<Term> pending) {
    for (int i = term instanceof Struct struct ? struct.arity() - 1 : -1; i >= 0; i--) {
      pending.push(((Struct) term).arg(i));
    }
  }
}
