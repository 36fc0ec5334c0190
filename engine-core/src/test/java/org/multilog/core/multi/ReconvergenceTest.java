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
      code([]).
      code([I|Is]) :- member(I, [dup, swap, add, drop, push(2)]), code(Is).
      run([], S, S).
      run([I|Is], S0, S) :- step(I, S0, S1), run(Is, S1, S).
      step(dup, [X|S], [X,X|S]).
      step(swap, [X,Y|S], [Y,X|S]).
      step(add, [X,Y|S], [Z|S]) :- Z is X + Y.
      step(drop, [_|S], S).
      step(push(N), S, [N|S]).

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

  @Test
  void stacksOfUnlikeHeightShareAPath() {
    Trial trial =
        LANES.agreeInLanes(
            PROGRAM, "length(X, 6), disj code(X), forall(member(N, [3, 5]), run(X, [N], [_, N]))");

    assertThat(trial.answers()).isNotEmpty();
    assertThat(trial.count(Count.ENVIRONMENTS)).isLessThan(2L * 15_625);
  }

  @Test
  void aStackThatNoExitCarriesOnSharesAPathOutsideATest() {
    String program =
        """
        nested([], []).
        nested([B|Bs], S0) :-
            ( S0 = [T|Rest], T =:= B -> S = Rest ; S = [B|S0] ),
            nested(Bs, S).
        """;
    Trial trial =
        LANES.agreeInLanes(program, "length(X, 10), disj maplist(between(1, 3), X), nested(X, [])");
    assertThat(trial.answers()).isNotEmpty();
    assertThat(trial.count(Count.ENVIRONMENTS)).isLessThan(59_049);
  }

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
  void structuresOfUnlikeFunctorShareAPath(String use) {
    Trial trial = LANES.agreeInLanes(PROGRAM, "disj pair(A, B), shape(A, S), shape(B, T), " + use);

    assertThat(trial.answers()).isNotEmpty();
    assertThat(trial.count(Count.PLANS)).isLessThan(9);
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
  void aLoopThatSeldomBindsIsUnrolledAlongItsOtherBranch() {
    String program =
        """
        divisors(D, N, Ds) :-
            (   D > 200 -> Ds = []
            ;   N mod D =:= 0 -> Ds = [D|Rest], E is D + 1, divisors(E, N, Rest)
            ;   E is D + 1, divisors(E, N, Ds)
            ).
        """;
    Trial trial =
        LANES.agreeInLanes(
            program, "disj between(40000, 41000, N), D is 40 + N mod 2, divisors(D, N, X)");

    assertThat(trial.count(Count.ENVIRONMENTS)).isLessThan(1000L * 160 / 4);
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

  @Test
  void aCostlyTestIsNotCopiedIntoEveryStateBeforeIt() {
    String program =
        """
        some(0, _, []) :- !.
        some(K, Pool, [C|Cs]) :- append(_, [C|Rest], Pool), J is K - 1, some(J, Rest, Cs).
        stir([], _, H, H).
        stir([K|Ks], [A, B, C], H0, H) :- H1 is (H0 * 5 + A + B + K) mod (C + 90), stir(Ks, [B, C, A], H1, H).
        """;
    Trial trial =
        LANES.agreeInLanes(
            program,
            "numlist(70001, 70040, L), numlist(1, 90, Ks), disj some(3, L, X), stir(Ks, X, 1, H), H < 900");
    assertThat(trial.answers()).isNotEmpty();
    // Most of the 9,880 candidates get a lane before the test, and so share its plan.
    assertThat(trial.count(Count.ENVIRONMENTS)).isGreaterThan(5000);
    assertThat(trial.count(Count.ENGINE_STEPS)).isLessThan(290_000);
  }
}
