package org.multilog.core.unit.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Control;
import org.multilog.core.strategy.Purity;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** A conjunction laid out flat, with a mark wherever a parallel conjunction begins. */
final class Sequence {
  /** A goal, or the start of a parallel conjunction. */
  sealed interface Item {}

  /** A goal that is no conjunction, and whether a {@link Together} has made it a query. */
  record Single(Term goal, boolean asked) implements Item {}

  /** The first call of each operand of a parallel conjunction. */
  record Together(List<Term> calls) implements Item {}

  private static final Functor PARALLEL = Control.PARALLEL.functor();

  private Sequence() {}

  static List<Item> of(Term body, Database database) {
    List<Item> items = new ArrayList<>();
    Set<Term> asked = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(body));
    while (!pending.isEmpty()) {
      Term goal = plain(pending.pop());
      List<Term> parts = List.of();
      if (Goals.is(goal, Functor.COMMA)) {
        parts = Arrays.asList(Goals.arguments(goal));
      } else if (Goals.is(goal, PARALLEL)) {
        parts = operands(goal);
        List<Term> calls =
            parts.stream().map(Sequence::first).filter(first -> isCall(first, database)).toList();
        asked.addAll(calls);
        items.add(new Together(calls));
      } else if (goal != Atom.TRUE) {
        items.add(new Single(goal, asked.contains(goal)));
      }
      for (int i = parts.size() - 1; i >= 0; i--) {
        pending.push(parts.get(i));
      }
    }
    return items;
  }

  /** Whether a goal is a call of one of the program's predicates. */
  static boolean isCall(Term goal, Database database) {
    if (!(goal instanceof Atom || goal instanceof Struct)) {
      return false;
    }
    Predicate predicate = database.predicate(Goals.functor(goal));
    return predicate.isDefined() && !predicate.isSystem();
  }

  /** A goal without the {@code call/N} and {@code disj/1} around it. */
  static Term plain(Term wrapped) {
    Term goal = Goals.unqualified(wrapped);
    while (goal instanceof Struct struct
        && (struct.functor() == Control.DISJ.functor()
            || (struct.functor().name() == Goals.CALL.name() && struct.arity() > 0))) {
      goal = Purity.extended(struct.args());
    }
    return goal;
  }

  private static List<Term> operands(Term conjunction) {
    List<Term> operands = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(conjunction));
    while (!pending.isEmpty()) {
      Term goal = plain(pending.pop());
      if (goal instanceof Struct both && both.functor() == PARALLEL) {
        pending.push(both.arg(1));
        pending.push(both.arg(0));
      } else {
        operands.add(goal);
      }
    }
    return operands;
  }

  private static Term first(Term operand) {
    Term goal = operand;
    while (goal instanceof Struct both && both.functor() == Functor.COMMA) {
      goal = plain(both.arg(0));
    }
    return goal;
  }
}
