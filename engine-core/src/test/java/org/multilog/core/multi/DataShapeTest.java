package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.core.multi.Trial.LANES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.engine.Session;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.sld.DisjMode;

/** Data that is large in one way or another. Work that grew faster than it would never end. */
class DataShapeTest {
  /** Each goal nests a term 1450 or 3,000 deep, through bindings, within one plan. */
  @ParameterizedTest
  @ValueSource(ints = {1 << 20, 64 << 20})
  void howDeepATermMayBeDoesNotDependOnTheStack(int stackBytes) throws InterruptedException {
    String program =
        """
    nest(0, N, N) :- !.
    nest(K, N, T + 1) :- J is K - 1, nest(J, N, T).
    """;
    List<Long> fallbacks = new ArrayList<>();
    Runnable queries =
        () -> {
          for (int depth : new int[] {1450, 3000}) {
            String query = "disj between(1, 40, N), nest(%d, N, T), X is T".formatted(depth);
            fallbacks.add(Trial.LANES.agree(program, query).count(Count.FALLBACKS));
          }
        };
    Thread thread = new Thread(null, queries, "deep", stackBytes);
    thread.start();
    thread.join();

    assertThat(fallbacks).containsExactly(0L, 1L);
  }

  private static final String SHARING =
      """
      doubled(0, T, T) :- !.
      doubled(N, T, R) :- M is N - 1, doubled(M, f(T, T), R).
      """;

  @Test
  void aSharedTermInTheGoalStaysShared() {
    String query =
        "doubled(80, a, T), aggregate_all(count, (disj between(1, 500, N), arg(1, T, A), arg(2, T, B),"
            + " N mod 2 =:= 0, A == B), X)";
    assertThat(LANES.agreeInLanes(SHARING, query).answers()).containsExactly("250");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "disj between(1, 90, N), doubled(N, N, T), doubled(N, N, U), T == U",
        "disj between(1, 90, N), doubled(80, N, T), T = f(A, _), A @< T",
        "doubled(80, a, T), disj between(1, 90, N), copy_term(N-T, _-U), write(''), U = f(_, _)"
      })
  void soDoesOneThatLanesBuild(String search) {
    assertThat(LANES.run(SHARING, "aggregate_all(count, (" + search + "), X)").answers())
        .containsExactly("90");
  }

  @Test
  void theRestOfALargeTableIsOneRange() {
    String facts =
        IntStream.range(0, 60_000)
            .mapToObj(i -> "row(%d, %d).%n".formatted(i, i % 10))
            .collect(Collectors.joining());
    try (Session session = Trial.eager(1).consult(facts)) {
      Trial trial = Trial.of(session, "aggregate_all(count, (row(A, B), A mod 2 =:= 0, B < 5), X)");
      assertThat(trial.answers()).containsExactly("18000");
      assertThat(trial.count(Count.ENVIRONMENTS)).isGreaterThan(30_000);
      assertThat(trial.count(Count.PLANS)).isLessThan(10);
    }
  }

  @Test
  void lanesLookUpTwoKeysThatHaveManyValuesEach() {
    String facts =
        IntStream.range(0, 60_000)
            .mapToObj(
                i -> "cell(%d, %d, %d).%n".formatted(i / 20, (i / 20 + i % 20 * 150) % 3000, i))
            .collect(Collectors.joining());
    Trial trial =
        LANES.agreeInLanes(
            facts,
            "aggregate_all(count, (disj between(0, 2999, A), B is (A + 75 * (A mod 4)) mod 3000, cell(A, B, _)), X)");
    assertThat(trial.answers()).containsExactly("1500");
    assertThat(trial.count(Count.ENVIRONMENTS)).isLessThan(10_000);
  }

  @Test
  void aTableThatChangesAtEveryTurnIsNotPlannedAtEveryTurn() {
    String loop =
        ":- dynamic seen/1. fill :- between(1, 20000, I), write(''), member(K, [I, 0]), \\+ seen(K), assertz(seen(K)), fail.";
    Trial trial = LANES.mode(DisjMode.ALL).run(loop, "\\+ fill, aggregate_all(count, seen(_), X)");
    assertThat(trial.answers()).containsExactly("20001");
    assertThat(trial.count(Count.PLANS)).isBetween(1L, 2000L);
  }

  @ParameterizedTest
  @EnumSource(DisjMode.class)
  void aBodyMayHaveThousandsOfBranches(DisjMode mode) {
    String program =
        "choose(A, B) :- ( %s ; B = 0 ).%neither(A) :- ( %s ).%n"
            .formatted(branches(1000, "A =:= %1$d -> B = %1$d"), branches(5000, "A = %d"));
    String query =
        "aggregate_all(sum(B), (disj between(990, 1010, A), choose(A, B)), Sum),"
            + " aggregate_all(count, disj either(_), Stored),"
            + " clause(either(_), Body), aggregate_all(count, Body, Called), X = [Sum, Stored, Called]";
    assertThat(LANES.mode(mode).run(":- dynamic either/1.\n" + program, query).answers())
        .containsExactly("[10945,5000,5000]");
  }

  private static String branches(int count, String form) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(form::formatted)
        .collect(Collectors.joining(" ; "));
  }
}
