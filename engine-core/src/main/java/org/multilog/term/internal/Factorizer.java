package org.multilog.term.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/** Cuts the cycles of a term, by naming each structure that is reached more than once. */
final class Factorizer {
  private Factorizer() {}

  /** {@code @(Template, [Name = Structure, ...])}, a finite tree. */
  static Struct withoutCycles(Struct root) {
    IdentityHashMap<Term, Struct> copies = new IdentityHashMap<>();
    IdentityHashMap<Term, Term> names = new IdentityHashMap<>();
    List<Term> substitutions = new ArrayList<>();
    Deque<Struct> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Struct struct = pending.remove();
      Struct copy = copies.get(struct);
      if (copy == null) {
        copies.put(struct, struct.shallowCopy());
        for (Term argument : struct.args()) {
          if (argument.deref() instanceof Struct child) {
            pending.add(child);
          }
        }
      } else if (!names.containsKey(struct)) {
        Var name = new Var();
        names.put(struct, name);
        substitutions.add(Struct.of(Functor.EQUALS, name, copy));
      }
    }
    IdentityHashMap<Term, Term> replacements = new IdentityHashMap<>(copies);
    replacements.putAll(names);
    for (Struct copy : copies.values()) {
      for (int i = 0; i < copy.arity(); i++) {
        copy.fill(i, replacements.getOrDefault(copy.arg(i), copy.arg(i)));
      }
    }
    return Struct.of("@", replacements.getOrDefault(root, root), Lists.of(substitutions));
  }
}
