package org.multilog.core.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Program;
import org.multilog.core.spi.MetaCalls;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * A goal that makes another impure, so that a message can name it.
 *
 * @param origin its clause, or null if it is in the query
 */
public record Impurity(Term goal, @Nullable Origin origin) {
  /** One such goal in the query or in the program's own clauses, or null if the query is pure. */
  public static @Nullable Impurity in(Term query, Program program) {
    Effects effects = new Effects(program);
    Set<Functor> entered = new HashSet<>();
    Set<Term> suspected = new HashSet<>();
    Deque<Impurity> suspects = new ArrayDeque<>();
    if (effects.isImpure(query)) {
      suspects.add(new Impurity(query.deref(), null));
    }
    while (!suspects.isEmpty()) {
      Impurity suspect = suspects.pop();
      if (suspect.goal instanceof Struct && !suspected.add(suspect.goal)) {
        continue;
      }
      Functor functor = suspect.functor();
      List<Impurity> inner = new ArrayList<>();
      Definition definition = program.definition(functor);
      if (definition instanceof Definition.Clauses clauses && !clauses.library()) {
        if (!entered.add(functor)) {
          continue;
        }
        for (Definition.Rule rule : clauses.withBodies()) {
          inner.add(new Impurity(rule.body().deref(), rule.origin()));
        }
      } else {
        for (Term goal : MetaCalls.of(suspect.goal, definition.properties())) {
          inner.add(new Impurity(goal.deref(), suspect.origin));
        }
      }

      inner.removeIf(each -> !effects.isImpure(each.goal));
      if (inner.isEmpty()) {
        return suspect;
      }
      Collections.reverse(inner);
      inner.forEach(suspects::push);
    }
    return null;
  }

  public Functor functor() {
    return goal instanceof Struct call ? call.functor() : Functor.of((Atom) goal, 0);
  }
}
