package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.core.multi.Trial.LANES;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.lane.Counters.Count;

/** Work that lanes have in common, or have no use for, is not done for each of them. */
class ShortcutsTest {
  private static final String PROGRAM =
      """
      pair(A, B) :- between(0, 30, A), between(0, 30, B).

      row(I, Row) :- findall(D, (between(1, 24, J), D is I * J mod 11), Row).
      matrix(M) :- findall(Row, (between(1, 24, I), row(I, Row)), M).

      prime(N) :- N > 1, \\+ (between(2, N, D), D * D =< N, N mod D =:= 0).
      factor(N, D) :- between(2, 15, D), N mod D =:= 0.
      steps(1, 0) :- !.
      steps(N, S) :- ( N mod 2 =:= 0 -> M is N // 2 ; M is 3 * N + 1 ), steps(M, T), S is T + 1.
      share(0, _, 0) :- !.
      share(K, N, S) :- J is K - 1, share(J, N, T), S is T + 100 // (N - K).

      likes(ann, [b, c, d, e, f, g, h, i, j]).  likes(b, [c, ann, j]).  likes(c, [j, i, h, g, f, e]).
      likes(d, []).  likes(e, [d, c, b]).  likes(f, [g, j]).  likes(g, [f, e, j, b]).
      likes(h, [ann]).  likes(i, [h, j, c]).  likes(j, [i, ann, c, h]).
      who(N, P) :- I is N mod 5 + 1, arg(I, t(ann, c, e, g, j), P).
      ahead(X, _, [X|_]) :- !.
      ahead(X, Y, [Z|Zs]) :- Z \\== Y, ahead(X, Y, Zs).
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "matrix(M), disj pair(A, B), nth1(A, M, Row), nth1(B, Row, X)",
        "disj pair(A, B), X is A + B, prime(X)",
        "disj pair(A, B), N is A + B, once(factor(N, X))",
        "disj pair(A, B), N is A + B + 9, share(8, N, X)",
        "disj pair(A, B), who(A, P), who(B, X), likes(P, Ps), ahead(X, P, Ps)"
      })
  void aCostlyCallWithFewCasesIsLookedUp(String query) {
    Trial trial = LANES.agreeInLanes(PROGRAM, query);

    assertThat(trial.answers()).isNotEmpty();
    assertThat(trial.count(Count.CASE_TABLES)).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // A case that raises an error, and one that has more solutions.
        "disj pair(A, B), N is 60 - A - B, share(8, N, X)",
        "disj pair(A, B), N is A + B, once(factor(N, _)), factor(N, X)"
      })
  void aCaseThatItsTableDoesNotKnowIsWorkedOut(String query) {
    Trial trial = LANES.agreeInLanes(PROGRAM, query);

    assertThat(trial.answers()).isNotEmpty();
    assertThat(trial.count(Count.CASE_TABLES)).isPositive();
  }

  @Test
  void anAtomThatCameAfterItsTableIsWorkedOut() {
    String program =
        """
        batch(0, [ann, b, c]).
        batch(N, Names) :- between(1, 2, N), findall(K, (between(1, 12, I), atomic_list_concat([k, N, I], K)), Names).
        liked(X) :- numlist(1, 60, Ns), maplist(atom_concat(a), Ns, As), ahead(X, none, [b|As]).
        """;
    String query = "batch(_, L), disj (member(X, L), between(1, 20, _), liked(X))";
    Trial trial = LANES.agreeInLanes(PROGRAM + program, query);

    assertThat(trial.answers()).containsOnly("b");
    assertThat(trial.count(Count.CASE_TABLES)).isPositive();
  }

  @Test
  void aCaseThatNeverEndsAndThatNoLaneHasDoesNoHarm() {
    String query = "disj pair(A, B), N is A * B, N > 0, steps(N, X)";

    Trial trial = LANES.agreeInLanes(PROGRAM, query);

    assertThat(trial.answers()).hasSize(900);
    assertThat(trial.count(Count.CASE_TABLES)).isPositive();
  }

  @Test
  void lanesThatHaveFailedSkipTheRestOfAHotPlan() {
    String program =
        """
        rough([], _).
        rough([D|Ds], N) :- N mod D =\\= 0, rough(Ds, N).
        """;
    Trial trial =
        LANES.agreeInLanes(
            program,
            "numlist(2, 60, L), aggregate_all(count, (disj between(1, 900000, N), rough(L, N)), X)");

    assertThat(trial.count(Count.SPARED_LANES))
        .isGreaterThan(trial.count(Count.OPERATION_LANES) / 3);
  }
}
