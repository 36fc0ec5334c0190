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
import org.multilog.core.spi.LaneForm;
import org.multilog.core.spi.MetaCalls;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Lays conjunctions out flat, with a mark wherever a parallel conjunction begins. */
final class Sequence {
  /** A goal, or the start of a parallel conjunction. */
  sealed interface Item {}

  /** A goal that is no conjunction, and whether a {@link Together} has made it a query. */
  record Single(Term goal, boolean asked) implements Item {}

  /** The first call of each operand of a parallel conjunction. */
  record Together(List<Term> calls) implements Item {}

  private static final Functor PARALLEL = Control.PARALLEL.functor();

  private final Database database;

  Sequence(Database database) {
    this.database = database;
  }

  List<Item> items(Term body) {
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
        List<Term> calls = parts.stream().map(this::first).filter(this::isCall).toList();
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
  boolean isCall(Term goal) {
    if (!(goal instanceof Atom || goal instanceof Struct)) {
      return false;
    }
    Predicate predicate = database.predicate(Goals.functor(goal));
    return predicate.isDefined() && !predicate.isSystem();
  }

  /** A goal without the {@code call/N}, {@code disj/1} and {@code phrase/N} around it. */
  Term plain(Term wrapped) {
    Term goal = Goals.unqualified(wrapped);
    while (goal instanceof Struct struct
        && database.properties(struct.functor()).laneForm() == LaneForm.CALL) {
      goal = MetaCalls.extended(struct.args());
    }
    return goal instanceof Struct struct && isPhrase(struct.functor()) ? nonterminal(struct) : goal;
  }

  private boolean isPhrase(Functor functor) {
    return (functor == Functor.of("phrase", 2) || functor == Functor.of("phrase", 3))
        && database.predicate(functor).isSystem();
  }

  /** The call that a phrase stands for, if its body is one nonterminal of the program. */
  private Term nonterminal(Struct phrase) {
    Term rest = phrase.arity() > 2 ? phrase.arg(2) : Atom.NIL;
    Term call = MetaCalls.extended(new Term[] {phrase.arg(0), phrase.arg(1), rest});
    return isCall(call) ? call : phrase;
  }

  private List<Term> operands(Term conjunction) {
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

  private Term first(Term operand) {
    Term goal = operand;
    while (goal instanceof Struct both && both.functor() == Functor.COMMA) {
      goal = plain(both.arg(0));
    }
    return goal;
  }
}
