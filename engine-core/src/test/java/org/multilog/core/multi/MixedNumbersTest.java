package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.core.multi.Trial.LANES;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.lane.Counters.Count;

/** Arithmetic runs on columns in which some lanes are integers and others floats. */
class MixedNumbersTest {
  private static final String PROGRAM =
      """
      plain([1, 2, -3, 4, 6, 12, 0.5, 2.0, -3.0, 1.0e10, 7000000000, -1.25]).
      odd([0, 0.0, -0.0, 3, -3, 3.0, 1.0e308, 9007199254740993, 9223372036854775807, a, 1 + 2]).
      pair(Kind, A, B) :- call(Kind, L), length(L, N), T =.. [t|L],
          disj (between(1, N, I), between(1, N, J)), arg(I, T, A), arg(J, T, B).
      copies(0, _, []) :- !.
      copies(N, X, [X|Xs]) :- M is N - 1, copies(M, X, Xs).
      total([], S, S).
      total([X|Xs], S0, S) :- S1 is S0 + X, total(Xs, S1, S).
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X is A + B",
        "X is A - B",
        "X is A / B",
        "X is A / B * 2 - 1",
        "X is min(A, B)",
        "X is max(A / 2, B)",
        "X is -A",
        "X is abs(A / B)",
        "X is floor(A / B) + round(B)",
        "X is sqrt(abs(A))",
        "X is (A / 4096 / 4096) ** 2",
        "A / B < 2, X = A - B",
        "A =:= B, X = A - B",
        "R is A / B, R >= 1, X is R + B",
        "R is A / B, integer(R), X is R mod 5"
      })
  void bothTypesRunOnColumns(String goal) {
    Trial trial = LANES.agreeInLanes(PROGRAM, "pair(plain, A, B), " + goal);
    assertThat(trial.answers())
        .hasSizeGreaterThan(11)
        .noneMatch(answer -> answer.startsWith("throws"));
    assertThat(trial.count(Count.LANE_CALLS)).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X is A + B",
        "X is A * B",
        "X is A / B",
        "X is A * B * 1.0",
        "X is min(A, B)",
        "X is max(A, B)",
        "X is -A",
        "X is A ** 2",
        "X is A / 3 mod 2",
        "X is sign(A / B)",
        "X is sin(A / B)",
        "X is ceiling(A)",
        "(A < B -> X = y ; X = n)",
        "(A =:= B -> X = y ; X = n)"
      })
  void edgesAndErrorsAreThoseOfTheSequentialMachine(String goal) {
    String query = "pair(odd, A, B), catch((%s), error(E, _), X = E)".formatted(goal);
    assertThat(LANES.agreeInLanes(PROGRAM, query).answers()).hasSize(121);
  }

  @ParameterizedTest
  @ValueSource(strings = {"N / 4", "N * 0.3", "N << 40"})
  void numbersOnTheHeapAreReadByColumn(String element) {
    String query =
        "disj between(1, 200, N), E is %s, copies(N, E, L), total(L, 0, X)".formatted(element);
    Trial trial = LANES.agreeInLanes(PROGRAM, query);
    assertThat(trial.answers()).hasSize(200);
    assertThat(trial.count(Count.LANE_CALLS)).isZero();
  }
}
