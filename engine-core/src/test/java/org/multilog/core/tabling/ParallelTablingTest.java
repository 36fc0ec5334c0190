package org.multilog.core.tabling;


import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multilog.core.engine.Session;

class ParallelTablingTest {
  private static final String TANGLE =
      """
      :- table red/2, blue/2, far(_, _, min), wins/1, degree/2, summary/1.
      arc(X, Y) :- visit, (Y is (X * 5 + 1) mod 24 ; Y is (X + 7) mod 24).
      red(X, Y) :- arc(X, Y).
      red(X, Y) :- arc(X, Z), blue(Z, Y).
      blue(X, Y) :- arc(X, Z), red(Z, Y).
      far(X, Y, 1) :- arc(X, Y).
      far(X, Y, N) :- arc(X, Z), far(Z, Y, M), N is M + 1.
      wins(X) :- X mod 11 > 0, arc(X, Y), tnot(wins(Y)).
      degree(X, N) :- aggregate_all(count, blue(X, _), N).
      summary(S) :- between(0, 23, X), part(X, S).
      part(X, red(X, Y)) :- red(X, Y).
      part(X, far(X, N)) :- far(X, 0, N).
      part(X, wins(X, D)) :- call_delays(wins(X), D).
      part(X, degree(X, N)) :- degree(X, N).
      """;

  @Test
  void mutualRecursionGivesTheSameAnswersEveryTime() {
    String query = "abolish_all_tables, findall(S, summary(S), All), msort(All, X)";
    try (Session alone = Sessions.on(1);
        Session together = Sessions.on(8)) {
      Sessions.visitors(alone);
      Set<Thread> threads = Sessions.visitors(together);
      List<String> expected = alone.consult(TANGLE).answers(query);
      together.consult(TANGLE);
      for (int run = 0; run < 1000; run++) {
        assertThat(together.answers(query)).isEqualTo(expected);
      }
      threads.remove(Thread.currentThread());
      assertThat(threads).isNotEmpty().noneMatch(Thread::isAlive);
    }
  }

  @Test
  void aDoublyRecursiveClosureUsesSeveralThreads() {
    try (Session session = Sessions.on(2)) {
      Set<Thread> threads = Sessions.visitors(session);
      session.consult(
          """
          :- table a/2.
          a(X, Z) :- a(X, Y), a(Y, Z), visit.
          a(X, Z) :- Z is (X + 1) mod 40 ; Z is (X * 7 + 3) mod 40.
          """);

      for (int run = 0; run < 100 && threads.size() < 2; run++) {
        assertThat(session.answers("abolish_all_tables, a(0, X)")).hasSize(40);
      }
      assertThat(threads).hasSizeGreaterThan(1);
    }
  }

  @Test
  void codeWithSideEffectsStaysOnTheCallersThread() {
    try (Session session = Sessions.on(8)) {
      Set<Thread> threads = Sessions.visitors(session);
      session.consult(
          """
          :- table all/1, one/1.
          all(N) :- between(1, 5000, N), one(N).
          one(N) :- visit, nb_setval(last, N).
          """);
      assertThat(session.answers("all(X)")).hasSize(5000);
      assertThat(threads).containsExactly(Thread.currentThread());
    }
  }

  @Test
  void queriesOnSeveralThreadsShareAnEngine() {
    try (Session session = Sessions.on(2)) {
      Sessions.visitors(session);
      session.consult(TANGLE);
      assertThat(
              IntStream.range(0, 48)
                  .parallel()
                  .map(x -> session.answers("far(" + x % 24 + ", X, _)").size()))
          .containsOnly(24);
    }
  }

  @Test
  void aBallFromAnyThreadReachesTheCaller() {
    try (Session session = Sessions.on(8)) {
      session.consult(
          """
          :- table all/1, one/1.
          all(N) :- between(1, 20000, N), one(N).
          one(N) :- N =:= 10000 -> throw(oops) ; true.
          """);
      assertThat(session.answers("between(1, 3, _), catch(all(_), X, true)"))
          .containsExactly("oops", "oops", "oops");
    }
  }
}
