package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.core.multi.Trial.LANES;
import static org.multilog.core.multi.Trial.QUEENS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.sld.DisjMode;

/** What the MultiLog paper claims of multi-SLD resolution, read from the counters. */
class MultiSldTest {
  private static final String PALINDROMES =
      """
      palindrome(N, X) :- length(X, N), bits(X), nrev(X, X).
      bits([]).
      bits([B|Bs]) :- disj member(B, [0,1]), bits(Bs).
      nrev([], []).
      nrev([X|Xs], Ys) :- nrev(Xs, Zs), append(Zs, [X], Ys).
      """;

  @Test
  void listWorkIsDoneForASubsetAndNotForEachLane() {
    Trial trial = LANES.run(PALINDROMES, "palindrome(18, X)");

    assertThat(trial.answers()).hasSize(512);
    // Reversing takes 190 calls, and there are 262,144 lists to reverse.
    assertThat(trial.count(Count.ENGINE_STEPS)).isBetween(190L, 262_144L / 4);
    assertThat(trial.count(Count.LANE_CALLS)).isZero();
    assertThat(trial.counters().meanWidth()).isGreaterThan(64);
  }

  @Test
  void failureHighInTheTreeRemovesDescendantsUnvisited() {
    String ranges = "disj between(1, 1000, A), disj between(1, 1000, B), disj between(1, 50, C)";
    Trial trial = LANES.run("", ranges + ", A > 998, B mod 500 =:= 0, C > 49, X = A-B-C");

    assertThat(trial.answers())
        .containsExactly("999-500-50", "999-1000-50", "1000-500-50", "1000-1000-50");
    assertThat(trial.count(Count.ENVIRONMENTS)).isBetween(1000L + 2 * 1000 + 4 * 50, 3300L);
  }

  @Test
  void failureUnderAMaskSparesTheOtherDescendants() {
    String query =
        "disj between(1, 40, A), disj between(1, 40, B), (B > 38 -> A > 39 ; B < 2), X = A-B";

    assertThat(LANES.agreeInLanes("", query).answers()).hasSize(42);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 100, 5000})
  void subsetsFillTheWidthAndNeverExceedIt(int width) {
    Trial trial =
        LANES.width(width).agreeInLanes(QUEENS, width < 100 ? "queens(7, X)" : "queens(10, X)");

    assertThat(trial.count(Count.WIDEST_SUBSET)).isBetween(width / 2L, (long) width);
  }

  @Test
  void testsThatDivergeReconverge() {
    String program =
        """
        score(0, _, S0, S) :- !, S = S0.
        score(K, N, S0, S) :-
            ( N >> K /\\ 1 =:= 1 -> S1 is S0 + K ; S1 is S0 - 1 ), J is K - 1, score(J, N, S1, S).
        """;
    Trial trial = LANES.agreeInLanes(program, "disj between(1, 9000, X), score(12, X, 0, 30)");

    assertThat(trial.count(Count.PLANS)).isLessThan(6);
    assertThat(trial.counters().meanWidth()).isGreaterThan(256);
  }

  @Test
  void oneHugeIntegerLeavesTheOtherLanesInColumns() {
    String query =
        "disj between(1, 9000, N), (N =:= 77 -> K = 100000000000000000000 ; K = N), X is K * K + 1, X mod 1000 =:= 1";
    Trial trial = LANES.agreeInLanes("", query);

    assertThat(trial.answers()).contains("10000000000000000000000000000000000000001", "10001");
    assertThat(trial.count(Count.LANE_CALLS)).isBetween(1L, 4L);
  }

  /** The rows of the table in section 5 of the paper. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "Prolog, OFF, 64, 0",
    "Eager MultiLog, ANNOTATED, 2147483647, 568",
    "Lazy MultiLog, ANNOTATED, 1, 1",
    "Mixed MultiLog, ANNOTATED, 64, 64",
    "Eager Direct Style, ALL, 2147483647, 568",
    "Lazy Direct Style, ALL, 1, 1",
    "Mixed Direct Style, ALL, 64, 64"
  })
  void eachOfTheSevenInterpretersIsASetting(String name, DisjMode mode, int width, int widest) {
    String program = mode == DisjMode.ALL ? QUEENS.replace("disj", "") : QUEENS;
    Trial trial = LANES.mode(mode).width(width).agree(program, "queens(8, X)");

    assertThat(trial.answers()).hasSize(92);
    assertThat(trial.count(Count.FALLBACKS)).isZero();
    assertThat(trial.count(Count.WIDEST_SUBSET)).as(name).isEqualTo(widest);
  }
}
