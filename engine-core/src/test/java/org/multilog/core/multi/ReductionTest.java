package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.engine.Budget;
import org.multilog.core.engine.Optimum;
import org.multilog.core.engine.ParsedGoal;
import org.multilog.core.engine.Run;
import org.multilog.core.engine.Session;
import org.multilog.core.engine.Stopped;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.RegionPolicy;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.term.Int;
import org.multilog.core.term.Term;

/** Each reduction gives what its definition in plain Prolog gives, wherever it runs. */
class ReductionTest {
  private static final int PROGRAMS = 20;

  private static final String DEFINITIONS =
      """
      reduced(sum, X) :- aggregate_all(sum(K), item(K, _), X).
      reduced(max, X) :- aggregate_all(max(K), item(K, _), X).
      reduced(min, X) :- aggregate_all(min(K), item(K, _), X).
      reduced(max_of, X) :- aggregate_all(max(K, W), item(K, W), X).
      reduced(min_of, X) :- aggregate_all(min(K, W), item(K, W), X).
      reduced(count, X) :- aggregate(count, K^W^item(K, W), X).
      reduced(greatest, X) :- aggregate(max(K, W), item(K, W), X).
      reduced(least, X) :- aggregate(min(K), W^item(K, W), X).
      reduced(top, K-W) :- limit(5, order_by([desc(K)], item(K, W))).
      reduced(bottom, K-W) :- limit(7, order_by([asc(K), desc(W)], item(K, W))).

      defined(Name, X) :- findall(K-W, item(K, W), Items), from(Name, Items, X).
      from(sum, Items, X) :- foldl(add, Items, 0, X).
      from(max, [K-_|Items], X) :- foldl(larger, Items, K, X).
      from(min, [K-_|Items], X) :- foldl(smaller, Items, K, X).
      from(max_of, [First|Items], max(K, W)) :- foldl(higher, Items, First, K-W).
      from(min_of, [First|Items], min(K, W)) :- foldl(lower, Items, First, K-W).
      from(count, [_|Items], X) :- length([_|Items], X).
      from(greatest, Items, X) :- from(max_of, Items, X).
      from(least, Items, X) :- from(min, Items, X).
      from(top, Items, X) :- sort(1, @>=, Items, Sorted), first(5, Sorted, X).
      from(bottom, Items, X) :- sort(2, @>=, Items, ByW), sort(1, @=<, ByW, Sorted), first(7, Sorted, X).
      add(K-_, A, B) :- B is A + K.
      larger(K-_, A, B) :- B is max(A, K).
      smaller(K-_, A, B) :- B is min(A, K).
      higher(K-W, Best-V, Next) :- ( K =< Best -> Next = Best-V ; Next = K-W ).
      lower(K-W, Best-V, Next) :- ( K >= Best -> Next = Best-V ; Next = K-W ).
      first(N, List, X) :- between(1, N, I), nth1(I, List, X).

      names([sum, max, min, max_of, min_of, count, greatest, least, top, bottom]).
      all(How, Name-X) :- names(Names), member(Name, Names), catch(call(How, Name, X), error(X, _), true).
      """;

  /** With ties, no answers, floats, large integers, NaN, and an error in a late lane. */
  private static final List<String> KEYS =
      List.of(
          "K is (A * %d + B * B) mod 11",
          "K is A * B - %d",
          "K is (A * %d + B * 37) mod 1009 - 500",
          "A > 99 + %d, K = 0",
          "V is (A + B) mod 7, ( (A + B * %d) mod 5 =:= 0 -> K is V * 1.0 ; K = V )",
          "V is (A * B) mod 90, ( A > 20 + %d mod 9 -> K is V / 10.0 ; K = V )",
          "K is (A * B + %d) mod 50 * 100000000000000000",
          "K is ((A * B + %d) mod 50) ** 13",
          "K is 1000 // (A * 100 + B - 2801 - %d mod 20)",
          "( A * 100 + B =:= 1701 + %d mod 20 -> K is nan ; K is (A * B) mod 97 )");

  private static final String MANY =
      "item(K, A-B) :- disj between(1, 300, A), between(1, 300, B), K is (A * A + B * 7) mod"
          + " 99991.";

  @Test
  void everyReductionAgreesWithItsDefinition() {
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      String key = KEYS.get(seed % KEYS.size()).formatted(random.nextInt(100));
      String program =
          DEFINITIONS
              + "item(K, A-B) :- disj between(1, 30, A), between(1, 30, B), %s.".formatted(key);
      List<String> expected = new Session().consult(program).answers("all(defined, X)");
      int width = new int[] {1, 7, LaneSettings.CHOSEN}[random.nextInt(3)];
      // With little trust, lanes race the machine and overtake it.
      long trust = 100_000L << random.nextInt(8);
      for (Session session :
          List.of(
              new Session(),
              Trial.LANES.width(width).threads(2).open(""),
              new Session(
                  new LaneSettings("auto", "", width, 2), 50, new RegionPolicy(20, 0, trust, true)),
              new Session(
                  new LaneSettings(LaneSettings.THREADS, "", width, 3),
                  50,
                  new RegionPolicy(100, 0, trust, true)))) {
        try (session) {
          assertThat(session.consult(program).answers("all(reduced, X)"))
              .as("%s with %s", key, session.engine.settings().lanes())
              .isEqualTo(expected);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sum", "min", "max_of", "greatest", "top", "bottom"})
  void lanesDropTheLosersWhileTheyAreColumns(String name) {
    Trial trial = Trial.LANES.agreeInLanes(DEFINITIONS + MANY, "reduced(%s, X)".formatted(name));
    assertThat(trial.count(Count.FILTERED_LANES)).isGreaterThan(80_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"greatest", "top", "count"})
  void theSequentialMachineKeepsOnlyTheWinners(String name) {
    Trial.Setup small = Trial.LANES.mode(DisjMode.OFF).memory(1 << 20);
    assertThat(small.run(DEFINITIONS + MANY, "reduced(%s, X)".formatted(name)).answers())
        .isNotEmpty()
        .noneMatch(answer -> answer.startsWith("throws"));
  }

  @Test
  void anOptimumGivesTheBestInOrderAndTiesToTheFirst() {
    try (Session session = new Session()) {
      ParsedGoal parsed =
          session.engine.parse("member(X, [3-a, 1-b, 1.0-c, 2-d, 0.5-e, 1-f]), X = K-_");
      Term query =
          new Optimum(4, false)
              .query(parsed.goal(), parsed.variables().get("K"), parsed.variables().get("X"));
      try (Run run = session.engine.start(query, session.budget())) {
        assertThat(session.answers(parsed, run)).containsExactly("0.5-e", "1-b", "1.0-c", "1-f");
      }
    }
  }

  @Test
  void anOptimumKeepsTheBestSoFarAfterAStop() {
    try (Session session = Trial.LANES.open("")) {
      ParsedGoal parsed = session.engine.parse("disj between(1, inf, X), K is 50 - abs(X - 9)");
      Optimum optimum = new Optimum(3, true);
      Term query =
          optimum.query(parsed.goal(), parsed.variables().get("K"), parsed.variables().get("X"));
      Budget budget = session.budget();
      Thread stopper =
          new Thread(
              () -> {
                while (optimum.soFar().size() < 3
                    || !optimum.soFar().get(2).value().equals(Int.of(49))) {
                  Thread.yield();
                }
                budget.cancel();
              });
      stopper.setDaemon(true);
      stopper.start();
      assertThatThrownBy(() -> session.engine.count(query, 1, budget)).isInstanceOf(Stopped.class);
      assertThat(optimum.soFar())
          .map(best -> session.show(best.answer()))
          .containsExactly("9", "8", "10");
    }
  }
}
