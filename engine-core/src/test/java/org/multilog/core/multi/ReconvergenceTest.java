package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.core.multi.Trial.LANES;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.lane.Counters.Count;

/** A test that branches much stays within one plan, so that no lane is made for it. */
class ReconvergenceTest {
  private static final String PROGRAM =
      """
      pair(A, B) :- between(1, 40, A), between(1, 40, B).
      shape(N, S) :-
          (   N mod 5 =:= 0 -> S = none
          ;   N mod 5 =:= 1 -> S = one(N)
          ;   N mod 5 =:= 2 -> M is N * N, S = two(M, one(N))
          ;   N mod 5 =:= 3 -> S = two(4, none)
          ;   S = N
          ).

      after(X, [X|Rest], Rest).
      after(X, [_|Xs], Rest) :- after(X, Xs, Rest).
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X = S - T",
        "S == T, X = S",
        "S \\= T, X = A - B",
        "S = two(_, one(X))",
        "compound(S), atomic(T), X = A - B",
        "S =.. X, compound(S)",
        "integer(S), X is S + B",
        "findall(U, (member(U, [S, T]), U \\== none), X)",
        "between(1, 30, C), C > B, S = two(X, _)"
      })
  void structuresOfUnlikeFunctorKeepTheirOwnPaths(String use) {
    Trial trial = LANES.agreeInLanes(PROGRAM, "disj pair(A, B), shape(A, S), shape(B, T), " + use);

    assertThat(trial.answers()).isNotEmpty();
  }

  @Test
  void nestedGeneratorsUnderANegationGetNoLanes() {
    String rising = "after(P, L, M), after(Q, M, N), Q > P, after(R, N, _), R > Q + 30";
    String list = "L = [A, B, 7, C, 9, D, 4, A, 2, C, 1, B]";
    Trial trial =
        LANES.agreeInLanes(
            PROGRAM,
            "disj pair(A, B), C is A * B mod 50, D is A + B, %s, \\+ (%s), X = A - B"
                .formatted(list, rising));

    assertThat(trial.answers()).isNotEmpty();
    assertThat(trial.count(Count.ENVIRONMENTS)).isLessThan(3L * 1600);
  }

  @Test
  void aVariableInsideAStructureIsKeptFromAColumn() {
    String program =
        """
        either(1).
        either(_).
        term(t(f(1), A, B, C, D)) :- either(A), either(B), either(C), either(D).
        term(t(g(1), _, _, _, _)).
        term(t(f(_), _, _, _, _)).
        """;

    assertThat(LANES.agreeInLanes(program, "disj term(X), between(1, 20, _), X \\== a").answers())
        .hasSize(360);
  }

  @Test
  void takingAnElementOutCostsOneSelectionForEachPlace() {
    String program =
        """
        without(X, [X|Xs], Xs) :- !.
        without(X, [Y|Ys], [Y|Zs]) :- without(X, Ys, Zs).
        row(0, _, []) :- !.
        row(K, N, [E|Es]) :- E is N + K, J is K - 1, row(J, N, Es).
        """;
    Trial trial =
        LANES.agreeInLanes(
            program,
            "disj between(1, 5000, N), row(30, N, L), E is N + N mod 30 + 1, without(E, L, X)");
    assertThat(trial.count(Count.OPERATION_LANES) / 5000).isLessThan(150);
  }

  @ParameterizedTest
  @ValueSource(strings = {"arg(I, Board, S)", "Board =.. [_|Squares], nth1(I, Squares, S)"})
  void pathsThatTakeDifferentSquaresOfABoardMeetAgain(String take) {
    String program =
        """
        mark(N, K, X) :- ( N // K mod 3 =:= 1 -> X = x ; true ).
        board(N, b(A, B, C, D, E, F, G, H, I, J)) :-
            maplist(mark(N), [1, 2, 3, 5, 7, 11, 13, 17, 19, 23], [A, B, C, D, E, F, G, H, I, J]).
        marked(N, Board) :- I is N mod 10 + 1, %s, S == x.
        """
            .formatted(take);
    String three =
        "(between(1, 4, D), J is N + D, marked(J, B), K is J + D, marked(K, B), marked(N, B))";
    Trial trial =
        LANES.agreeInLanes(
            program, "disj between(1, 9000, N), board(N, B), \\+ " + three + ", X = N");
    assertThat(trial.answers()).isNotEmpty();
    assertThat(trial.count(Count.ENVIRONMENTS)).isLessThan(7 * 9000);
  }
}
