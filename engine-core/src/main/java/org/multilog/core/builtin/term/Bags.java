package org.multilog.core.builtin.term;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.multilog.core.spi.Args;
import org.multilog.core.spi.Context;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Lists;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.StandardOrder;
import org.multilog.core.term.walk.Terms;

/** The two halves of {@code bagof/3} that lie either side of its {@code findall/3}. */
final class Bags {
  private static final Functor EXISTS = Functor.of("^", 2);

  private Bags() {}

  /** Strips {@code Variables^} from a goal, and lists those of its variables that are free. */
  static boolean freeVariables(
      Context context, Term template, Term quantified, Term stripped, Term witness) {
    Set<Var> hidden = new HashSet<>(Terms.variables(template));
    Set<Term> quantifiers = new HashSet<>();
    ModuleNames.Scoped scoped = ModuleNames.strip(quantified, ModuleNames.USER);
    while (scoped.term() instanceof Struct exists && exists.functor() == EXISTS) {
      if (!quantifiers.add(exists)) {
        throw PrologError.representation("acyclic_term");
      }
      hidden.addAll(Terms.variables(exists.arg(0)));
      scoped = ModuleNames.strip(exists.arg(1), scoped.module());
    }
    Term goal = ModuleNames.qualified(scoped.module(), scoped.term());
    List<Var> free = Terms.variables(goal);
    free.removeAll(hidden);
    return context.unify(stripped, goal) && context.unify(witness, Lists.of(free));
  }

  /** Turns pairs {@code Witness-Instance} into pairs {@code Witness-Bag}, ordered by witness. */
  static boolean group(Context context, Term[] solutions, Term bags) {
    // With their variables named alike, witnesses that are variants become identical.
    List<Var> names = new ArrayList<>();
    for (Term solution : solutions) {
      List<Var> own = Terms.variables(Args.pair(solution).arg(0));
      for (int i = 0; i < own.size(); i++) {
        if (i == names.size()) {
          names.add(own.get(i));
        } else if (!context.unify(own.get(i), names.get(i))) {
          return false;
        }
      }
    }
    Map<Term, List<Term>> byWitness = new TreeMap<>(StandardOrder.COMPARATOR);
    for (Term solution : solutions) {
      Struct pair = Args.pair(solution);
      byWitness.computeIfAbsent(pair.arg(0), witness -> new ArrayList<>()).add(pair.arg(1));
    }
    List<Term> groups = new ArrayList<>();
    for (Map.Entry<Term, List<Term>> bag : byWitness.entrySet()) {
      groups.add(Struct.of(Functor.MINUS, bag.getKey(), Lists.of(bag.getValue())));
    }
    return context.unify(bags, Lists.of(groups));
  }
}
