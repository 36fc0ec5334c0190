package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.engine.Budget;
import org.multilog.core.engine.Session;
import org.multilog.core.engine.Settings;
import org.multilog.core.engine.Stopped;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.RegionPolicy;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.term.Term;

/** Sequential machines that share a search keep the whole contract. */
class ThreadsTest {
  private static final String PROGRAM =
      BalanceTest.PROGRAM
          + """
          :- dynamic(limit/1).
          limit(200000).
          seats(N, Qs) :- length(Qs, N), apart(Qs), disj maplist(between(1, N), Qs).
          apart([]).
          apart([Q|Qs]) :- maplist(dif(Q), Qs), freeze(Q, Q =\\= 0), beside(Qs, Q), apart(Qs).
          beside([], _).
          beside([R|_], Q) :- when(ground(Q-R), abs(Q - R) > 1).
          wins(Heaps) :-
              select(Heap, Heaps, Left, After), Most is Heap - 1, between(0, Most, Left),
              \\+ wins(After).
          forever(N) :- M is N + 1, forever(M).
          deep(N) :- M is N + 1, deep(M), spin(N).
          slowly(X) :- spin(20000), X = 1.
          tighter(N) :-
              disj between(1, 200000, N), limit(Top), N < Top, spin(5), N mod 5000 =:= 0,
              retract(limit(Top)), Lower is Top // 2, assertz(limit(Lower)).
          """;

  /** Small searches then divide as large ones do. */
  private static final RegionPolicy FINE_GRAINED =
      new RegionPolicy(1000, 0, Duration.ofMinutes(1).toNanos(), true);

  private static final Trial.Setup THREADS =
      new Trial.Setup(
          DisjMode.AUTO, LaneSettings.THREADS, LaneSettings.CHOSEN, 2, Settings.DEFAULT_MEMORY);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "queens(8, X)",
        "findall(Q, queens(8, Q), X)",
        "aggregate_all(count, queens(8, _), X)",
        "aggregate_all(max(Q, Qs), queens(8, [Q|Qs]), X)",
        "forall(queens(8, Q), Q = [_|_]), X = yes",
        "( \\+ (queens(8, [8,6|_]), fail) -> X = none )",
        "nb_setval(n, 0), (queens(8, _), nb_getval(n, A), B is A + 1, nb_setval(n, B), fail ;"
            + " nb_getval(n, X))",
        "queens(14, X), !",
        "disj nested(8, X)",
        "disj member(H, [[3,4,5], [3,4,6]]), ( wins(H) -> X = H ; X = lost )",
        "findall(Q, seats(6, Q), X)",
        "seats(6, X), write(X)",
        "freeze(Y, Y > 1), findall(N-Y, disj range(5000, N), L), member(X-Z, L), \\+ Z = 0",
        "disj range(9000, X), 1 // (X - 6000) =< 0",
        "disj catch((range(9000, N), N > 5000, throw(at(N))), X, true)",
        "disj ( slowly(X) ; forever(0) ), !",
        "disj ( slowly(X) ; deep(0) ), !",
        "disj member(X, [1, 2]), once(( slowly(_) ; forever(0) ))",
        "disj ( slowly(X) ; throw(too_far) ), !",
        "disj between(1, inf, X), spin(9), X > 9000, !"
      })
  void anyNumberOfThreadsGivesWhatPrologGives(String query) {
    List<String> expected = THREADS.mode(DisjMode.OFF).run(PROGRAM, query).answers();
    assertThat(expected).isNotEmpty();
    for (int threads : new int[] {1, 2, 8}) {
      LaneSettings machines =
          new LaneSettings(LaneSettings.THREADS, "", LaneSettings.CHOSEN, threads);
      Trial trial = Trial.of(new Session(machines, 10_000, FINE_GRAINED).consult(PROGRAM), query);
      assertThat(trial.answers()).isEqualTo(expected);
      assertThat(trial.counters().backend()).isEqualTo(LaneSettings.THREADS);
      assertThat(trial.count(Count.ENVIRONMENTS) + trial.count(Count.FALLBACKS)).isZero();
      assertThat(trial.count(Count.STEALS) > 0).isEqualTo(threads > 1);
    }
  }

  @Test
  void workIsDroppedWhenTheConsumerChangesWhatItRead() {
    assertThat(THREADS.agree(PROGRAM, "tighter(X)").count(Count.INVALIDATIONS)).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "get(B) :- nb_getval(b, B).  set(B) :- nb_setval(b, B).",
        ":- dynamic(get/1).  set(B) :- retractall(get(_)), assertz(get(B))."
      })
  void branchAndBoundGoesOnFromEachNewBound(String bound) {
    String program =
        bound
            + """

            order([], _, Cost, Cost).
            order(Left, Last, Before, Cost) :-
                select(Next, Left, Rest), Sum is Before + (Last * 31 + Next * Next * 7) mod 53,
                get(Bound), Sum < Bound, order(Rest, Next, Sum, Cost).
            best(Cost) :- set(9999), numlist(1, 11, All), disj order(All, 0, 0, Cost), set(Cost).
            """;
    Trial trial = THREADS.threads(4).agree(program, "best(X)");
    assertThat(trial.count(Count.INVALIDATIONS)).isEqualTo(trial.answers().size()).isGreaterThan(9);
    assertThat(trial.count(Count.STEALS)).isPositive();
    assertThat(trial.count(Count.FALLBACKS)).isZero();
  }

  @Test
  void aHiddenSideEffectHappensOnceAndInOrder() {
    String query = "G = flag(n, X, X + 1), H = G, hide(H, I), disj range(9000, _), call(I)";
    assertThat(THREADS.agree(PROGRAM + "hide(G, catch(H, _, (H = G, H))).", query).answers())
        .hasSize(9);
  }

  @Test
  void aGoalThatOutgrowsItsShareOfMemoryRunsOnTheQuerysOwnMachine() {
    String program = "sum(0, 0) :- !.  sum(N, S) :- M is N - 1, sum(M, T), S is T + N.";
    Trial trial =
        THREADS
            .threads(16)
            .memory(64 << 20)
            .agree(program, "disj catch(sum(100000, X), _, X = caught)");
    assertThat(trial.answers()).containsExactly("5000050000");
    assertThat(trial.count(Count.FALLBACKS)).isOne();
  }

  @Test
  void aTimeoutStopsEveryMachine() {
    try (Session session = THREADS.threads(4).open(PROGRAM)) {
      Term goal = session.engine.parse("queens(30, _)").goal();
      Budget budget = session.engine.budget(Duration.ofMillis(200));
      assertThatThrownBy(() -> session.engine.count(goal, Long.MAX_VALUE, budget))
          .isInstanceOf(Stopped.class);
      assertThat(Thread.getAllStackTraces().keySet())
          .noneMatch(thread -> thread.getName().startsWith("multilog-search"));
    }
  }

  /** Lanes refuse attributed variables. */
  @Test
  void theDefaultGoesOnOnThreadsWhereLanesCannot() {
    LaneSettings auto = new LaneSettings("auto", "", LaneSettings.CHOSEN, 2);
    try (Session session =
        new Session(auto, 10_000, new RegionPolicy(20_000, 0, 1_000_000, true))) {
      String query = "aggregate_all(count, seats(7, _), X)";
      Trial trial = Trial.of(session.consult(PROGRAM), query);
      assertThat(trial.answers())
          .isEqualTo(THREADS.mode(DisjMode.OFF).run(PROGRAM, query).answers());
      assertThat(trial.count(Count.THREAD_REGIONS) > 0)
          .isEqualTo(Runtime.getRuntime().availableProcessors() > 1);
    }
  }
}
