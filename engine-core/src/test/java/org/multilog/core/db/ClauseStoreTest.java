package org.multilog.core.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.SubtermPairs;
import org.multilog.core.term.walk.Terms;

/** Indexes and the logical update view, judged by how many clauses a lookup has to look at. */
class ClauseStoreTest {
  private static final int MANY = 100_000;

  private final ClauseStore store = new ClauseStore(3);

  @Test
  void anyBoundArgumentSelectsByIndex() {
    for (int i = 0; i < MANY; i++) {
      store.add(fact(Int.of(i), Atom.of("same"), Struct.of("at", Int.of(i), Int.of(-i))), true);
    }
    assertThat(linksFor(Int.of(7), new Var(), new Var())).isOne();
    assertThat(linksFor(new Var(), Atom.of("other"), new Var())).isZero();
    assertThat(linksFor(new Var(), Atom.of("same"), Struct.of("at", Int.of(7), Int.of(-7))))
        .isOne();
    store.add(fact(Int.of(7), Atom.NIL, Atom.NIL), false);
    assertThat(linksFor(Int.of(7), new Var(), new Var())).isEqualTo(2);
  }

  @Test
  void twoArgumentsSelectTogetherWhereNeitherDoesAlone() {
    for (int i = 0; i < MANY; i++) {
      store.add(fact(Int.of(i / 300), Atom.NIL, Struct.of("at", Int.of(i % 300))), true);
    }
    assertThat(linksFor(Int.of(7), new Var(), new Var())).isEqualTo(300);
    assertThat(linksFor(Int.of(7), new Var(), Struct.of("at", Int.of(9)))).isOne();
    assertThat(linksFor(Int.of(7), new Var(), Struct.of("at", new Var()))).isEqualTo(300);
  }

  @Test
  void aQueueAndAStackLeaveNothingBehind() {
    for (boolean queue : new boolean[] {true, false}) {
      ClauseStore pending = new ClauseStore(3);
      Deque<Clause> model = new ArrayDeque<>();
      for (int i = 0; i < MANY; i++) {
        model.add(fact(Int.of(i), Atom.NIL, Atom.NIL));
        pending.add(model.getLast(), true);
        if (i >= 20) {
          assertThat(pending.erase(queue ? model.removeFirst() : model.removeLast())).isTrue();
        }
      }
      assertThat(length(pending.select(Terms.freshVariables(3)))).isBetween(20, 40);
    }
  }

  @Test
  void selectionAgreesWithAPlainListThroughAnyChanges() {
    Random random = new Random(1);
    List<Clause> model = new ArrayList<>();
    for (int step = 0; step < 4000; step++) {
      Term[] args = {key(random), key(random), key(random)};
      long generation = store.generation();
      Link start = store.select(args);
      List<Clause> expected = model.stream().filter(clause -> fits(clause, args)).toList();
      if (model.isEmpty() || random.nextInt(100) < (step < 2000 ? 65 : 35)) {
        boolean atEnd = random.nextBoolean();
        Clause clause = fact(key(random), key(random), key(random));
        store.add(clause, atEnd);
        model.add(atEnd ? model.size() : 0, clause);
      } else {
        store.erase(model.remove(random.nextInt(model.size())));
      }
      List<Clause> found = new ArrayList<>();
      for (Link link = start; link != null; link = link.next) {
        if (link.isVisible(generation) && fits(link.clause, args)) {
          found.add(link.clause);
        }
      }
      assertThat(found).isEqualTo(expected);
    }
  }

  private static Term key(Random random) {
    int kind = random.nextInt(10);
    Term number = Int.of(random.nextInt(40));
    return kind == 0
        ? new Var()
        : kind < 5 ? number : Struct.of("f", kind == 5 ? new Var() : number);
  }

  private static boolean fits(Clause clause, Term[] args) {
    SubtermPairs pairs = new SubtermPairs(clause.head(), Struct.of("p", args));
    do {
      if (pairs.left() instanceof Struct && pairs.right() instanceof Struct) {
        pairs.descend();
      } else if (!(pairs.left() instanceof Var
          || pairs.right() instanceof Var
          || pairs.left().equals(pairs.right()))) {
        return false;
      }
    } while (pairs.advance());
    return true;
  }

  private static Clause fact(Term... args) {
    return new Clause(Struct.of("p", args), null);
  }

  private int linksFor(Term... args) {
    return length(store.select(args));
  }

  private static int length(@Nullable Link start) {
    int length = 0;
    for (Link link = start; link != null; link = link.next) {
      length++;
    }
    return length;
  }
}
