package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.core.multi.Trial.LANES;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.lane.Counters.Count;

/** Common tests run on whole columns, and give what the sequential machine gives. */
class LaneFormsTest {
  private static final String PROGRAM =
      """
      pair(A, B) :- between(1, 40, A), between(1, 40, B).
      name(N) :- member(N, [kim, ann, [], zed, 7, bob]).
      list([A, B, C, 9, D]) :- pair(A, B), C is A * B mod 17, D is A - B.
      words --> [] ; [_], words.

      deal(I, Boxes, Boxes) :- I > 8, !.
      deal(I, Boxes0, Boxes) :-
          put(I, Box, Boxes0, Boxes1),
          \\+ (member(X, Box), Y is I - X, memberchk(Y, Box)),
          J is I + 1, deal(J, Boxes1, Boxes).
      put(X, B, [B|Bs], [[X|B]|Bs]).
      put(X, B, [C|Bs], [C|Cs]) :- put(X, B, Bs, Cs).

      twice(T) --> [T, T].
      half(N, H) :- H is N // 2.
      less(K, N, M) :- M is N - K.
      tower(L) :- between(3, 99, N), squares(N, [f(N)], L).
      squares(0, L, L) :- !.
      squares(N, L0, L) :- K is N * N, M is N - 1, squares(M, [K|L0], L).
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "list(L), msort(L, X)",
        "list(L), sort(L, X)",
        "name(A), name(B), name(C), sort([A, B, c, C], X)",
        "pair(_, _), name(A), name(B), A @< B, compare(X, A, eve)",
        "pair(A, B), I is A - B + 40, arg(I, t(3, a, f(x), 2.5, [1]), X)",
        "pair(A, B), length([A, B], B), X = A",
        "pair(A, B), X is gcd(A - 20, B - 20)",
        "pair(A, B), X is gcd((A - 20) * 9876543210, (B - 20) * 12345678900)",
        "pair(A, B), P is (1 << 50) - A * 15 + 99, Q is (B - 20) * 56294995342131, X is gcd(P, Q)",
        "pair(A, B), X is gcd(A - 20, B * 9876543210) + gcd(A << 40, 0)",
        "pair(A, B), N is (A - 20) * 9876543211 + B, Q is N // 16, R is N rem 8, X = Q - R",
        "pair(A, B), N is (A - 20) * 9876543211 + B, Q is N div 4, R is N mod 1024, X = Q - R",
        "pair(A, B), X is (A - 20) ^ (B mod 9)",
        "pair(A, B), X is popcount(A * B) * 100 + msb(A * B) * 10 + lsb(A * B)",
        "pair(A, B), X is round((A - 20) / 4) + truncate(A / B)",
        "pair(A, B), A / B + B / A =:= 5 / 2, X = A - B",
        "pair(A, B), N is (A - 1) * B * B * 997, number_codes(N, X)",
        "pair(A, B), N is A * B, atom_chars(N, L), atom_length(N, K), X = K - L",
        "pair(A, B), C is 48 + A mod 10, D is 48 + B mod 10, number_codes(X, [C, D, C, 48, D])",
        "list(L), setof(E, Y ^ (member(E, L), Y = E), X)",
        "pair(A, B), name(N), p(A, N) @< p(B, kim), [B, A] @> [A], f(A) @> N, X = A - B - N",
        "pair(A, B), C is A mod 3, sort([A - B, C - B, B - A, C - C], X)",
        "pair(A, B), C is A mod 3, keysort([C - A, 1 - b, B - B, C - c], X)",
        "list(L), phrase((words, [9, X]), L)",
        "pair(A, B), X is sin(A) * exp(B / 9) + log(A + B)",
        "pair(A, B), X is (A / 7.0) ** 2.0 + 1.5 ** B",
        "pair(A, B), name(N), atom(N), atom_length(N, K), atom_codes(N, Cs), X = K - Cs - B",
        "pair(A, B), phrase(twice(A - B), X)",
        "pair(A, B), member(F, [succ, half, less(A), <]), (F == (<) -> call(F, A, B), X = A ; call(F, B, X))",
        "tower(L), is_list(L), length(L, X)",
        "tower(L), \\+ is_list([a|f(L)]), length([a, b|L], 70), X = L",
        "tower(L), member(E, [49, f(4), 2.5, z]), memberchk(E, L), X = E",
        "tower(L), arg(2, L, T), arg(1, T, X), \\+ arg(3, T, _)",
        "tower(L), L = [_, _|T], compare(O, L, T), T @> [4], X = O"
      })
  void aBuiltinRunsOnColumns(String goal) {
    Trial trial = LANES.agreeInLanes(PROGRAM, "disj (" + goal + ")");

    assertThat(trial.answers()).isNotEmpty();
    assertThat(trial.count(Count.LANE_CALLS)).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pair(A, B), I is A - B, arg(I, t(a, b), X)",
        "pair(A, B), X is A ^ (B - 3)",
        "pair(A, B), N is A - 9223372036854775807 - 2, X is gcd(N, B - 1)",
        "pair(A, B), X is gcd(A - B, -9223372036854775808)",
        "pair(A, B), N is (A - B) * 200, number_codes(N, X)",
        "pair(A, B), member(E, [A + B, A * B * 2 ** 60, A / B, A // (B - 9), f(A, B)]), X is E",
        "pair(A, B), member(E, [A - B, A * 9223372036854775807 + B]), pair(_, 1), E > B, X = E",
        "pair(A, B), C is 58 - A, catch(number_codes(X, [49, C, 50]), _, X = B)",
        "squares(200, [a, f(1, 2), f(1, b), 2.5], L), member(A, L), member(B, L), A @>= B, X = A",
        "pair(A, B), N is A + 60, squares(N, [B], L), squares(N, [9], M), L @< M, X = A - B",
        "pair(A, B), X is msb(40 - A - B)",
        "pair(A, B), X is log(40 - A - B)",
        "pair(A, B), X is (A - 9) ** 2.0 + 2.5 ** (B - 3)",
        "pair(A, 1), N is 1000 + A, squares(N, [], L), length(L, X)",
        "tower(L), length(L, N), squares(N, end, M), length(M, X)",
        "tower(L), L = [E|_], arg(1, E, X)",
        "pair(A, B), N is 3 - B, length([A], N), X = A",
        "pair(A, B), A / (B - 7) > 1, X = A",
        "pair(A, B), (A << 53) / 3 + 1 > (B << 52), X = A - B",
        "pair(A, B), C is A * 200, atom_concat(k, C, N), member(M, [k1, k3]), N @< M, X = B"
      })
  void whatALaneFormCannotHoldIsLeftToTheBuiltin(String goal) {
    assertThat(LANES.agreeInLanes(PROGRAM, "disj (" + goal + ")").count(Count.LANE_CALLS))
        .isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plus(A, B, X)",
        "plus(A, X, B)",
        "plus(X, A, B)",
        "plus(A, B, 9), X = A",
        "succ(A, X)",
        "succ(X, A)",
        "succ(A, B), X = A"
      })
  void aLaneRuleCoversEachModeOfItsBuiltin(String goal) {
    Trial trial = LANES.agreeInLanes(PROGRAM, "disj pair(A, B), " + goal);

    assertThat(trial.answers()).isNotEmpty();
    assertThat(trial.count(Count.LANE_CALLS)).isZero();
  }

  @Test
  void longTermsThatCannotBeMergedAreNotTriedForEver() {
    Trial trial =
        LANES.agreeInLanes(PROGRAM, "disj (pair(A, 1), N is 1000 + A, squares(N, [], [X|_]))");

    assertThat(trial.count(Count.DRAFTED_COST) / trial.count(Count.PLANS)).isLessThan(100_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "findall(E-a, (member(E, L), E > 8), X)",
        "aggregate_all(count, (member(E, L), member(F, L), E < F), X)",
        "aggregate_all(sum(E), (member(E, L), E mod 2 =:= 1), X)"
      })
  void theFewSolutionsOfAnAggregateGetNoLanes(String goal) {
    Trial trial = LANES.agreeInLanes(PROGRAM, "disj list(L), " + goal);

    assertThat(trial.count(Count.ENVIRONMENTS)).isLessThan(4L * trial.answers().size());
  }

  @Test
  void anAggregateWhoseTestOutgrowsAPlanGetsLanesAfterAll() {
    String each = "member(K, [2, 3]), once((between(A, 900, Y), Y * Y > K * 999 * B))";

    assertThat(
            LANES.agreeInLanes(PROGRAM, "disj pair(A, B), findall(Y, (" + each + "), X)").answers())
        .hasSize(1600);
  }

  @Test
  void aGrammarThatChangesTheDatabaseIsSeenByTheSearchThatReadsIt() {
    String program =
        """
        :- dynamic banned/1.
        ban(N) --> { M is N + 1, assertz(banned(M)) }.
        free(X) :- disj between(1, 6, X), \\+ banned(X), phrase(([], ban(X)), []).
        """;

    assertThat(LANES.agree(program, "free(X)").answers()).containsExactly("1", "3", "5");
  }

  @Test
  void theValuesOfARangeUnderANegationGetNoLanes() {
    String primes = "disj between(2, 3000, X), H is X // 2, \\+ (between(2, H, D), X mod D =:= 0)";

    assertThat(LANES.agreeInLanes("", primes).count(Count.ENVIRONMENTS)).isLessThan(60_000);
  }

  @Test
  void aLoneLaneStillSpreadsItsRange() {
    Trial trial = LANES.agreeInLanes("", "disj once((between(1, 900000, X), X * X > 10 ** 11))");

    assertThat(trial.counters().meanWidth()).isGreaterThan(100);
  }

  @Test
  void listsOfManyShapesStayWide() {
    Trial trial = LANES.agreeInLanes(PROGRAM, "disj deal(1, [[], [], [], []], X)");

    assertThat(trial.counters().meanWidth()).isGreaterThan(100);
  }

  @Test
  void regionsThatEachBringALargeConstantShareTheirPlans() {
    String query = "between(1, %d, _), numlist(1, 100, L), disj between(1, 99, I), nth1(I, L, X)";

    assertThat(LANES.agreeInLanes("", query.formatted(3)).count(Count.PLANS))
        .isEqualTo(LANES.agreeInLanes("", query.formatted(1)).count(Count.PLANS));
  }

  @Test
  void aShortListStaysAnEngineTermBesideOneThatGoesToTheHeap() {
    String program =
        """
        apart(0, _, Taken, Taken).
        apart(K, Pool, Taken, X) :-
            K > 0, disj append(_, [N|Later], Pool), far(Taken, N), J is K - 1, apart(J, Later, [N|Taken], X).
        far([], _).
        far([T|Ts], N) :- N - T > 2, far(Ts, N).
        """;
    Trial trial =
        LANES.agreeInLanes(
            program, "numlist(1, 70, L), aggregate_all(count, apart(4, L, [], _), X)");

    // A test of a list on the heap would leave the plan, and need a lane for each candidate.
    assertThat(trial.count(Count.ENVIRONMENTS)).isLessThan(1_000_000);
  }

  @Test
  void aTestReachesTheEndOfAListOfAnyLength() {
    String query =
        "disj between(1, 90, N), squares(N, [], L), between(1, 99, K), \\+ memberchk(K, L), X = N-K";

    assertThat(LANES.agreeInLanes(PROGRAM, query).answers())
        .contains("8-81")
        .doesNotContain("9-81");
  }

  @Test
  void aClosureThatNoPathFitsIsOpenedByItsLane() {
    String query =
        "disj (pair(A, B), member(F, [half, sum_list, none]), (A > 30 -> call(F, [B], X) ; F = half, call(F, B, X)))";
    assertThat(LANES.agree(PROGRAM, query).answers()).hasSizeGreaterThan(1200);
  }

  @Test
  void resultsOfManyShapesShareTheirStates() {
    String query =
        "disj pair(A, B), findall(D, between(1, A, D), L), findall(D, between(1, B, D), M), last(L, P), last(M, Q), X = P - Q";
    assertThat(LANES.agreeInLanes(PROGRAM, query).count(Count.PLANS)).isLessThan(100);
  }

  @Test
  void manyDoubtfulSolutionsGetNoLanes() {
    String query =
        "disj list(L), findall(S, (member(E, L), member(F, L), member(G, [0, 1, 5, 6]), S is E + F + G, S mod 3 > 0), Ss), sort(Ss, X)";
    Trial trial = LANES.agreeInLanes(PROGRAM, query);
    assertThat(trial.count(Count.ENVIRONMENTS)).isLessThan(7 * 1600);
  }

  @Test
  void aRangeThatIsSiftedForAnAggregateGetsALaneForEachBlock() {
    String query = "disj between(1, 900, N), findall(D, (between(1, N, D), N mod D =:= 0), X)";
    assertThat(LANES.agreeInLanes("", query).count(Count.ENVIRONMENTS)).isLessThan(900 * 450 / 8);
  }

  @Test
  void aWalkThatBuildsAListHasOneStateForAllItsLengths() {
    String program =
        """
        evens([], []).
        evens([X|Xs], Ys) :- ( X mod 2 =:= 0 -> Ys = [X|Zs] ; Ys = Zs ), evens(Xs, Zs).
        """;
    String query =
        "squares(300, [], All), disj append(_, L, All), evens(L, Es), sum_list(Es, S), X = S - Es";
    assertThat(LANES.agreeInLanes(PROGRAM + program, query).count(Count.PLANS)).isLessThan(40);
  }

  @Test
  void aListOfListsKeepsItsSpineWhenTheInnerOnesGoToTheHeap() {
    String program =
        """
        pack([], Bins, Bins).
        pack([W|Ws], Old, Bins) :- disj drop(Old, W, New), length(New, N), N =< 6, pack(Ws, New, Bins).
        drop([], W, [Left-[W]]) :- Left is 12 - W.
        drop([Room-Held|Bins], W, [Left-[W|Held]|Bins]) :- W =< Room, Left is Room - W.
        drop([Bin|Bins0], W, [Bin|Bins]) :- drop(Bins0, W, Bins).
        """;
    String search = "pack([7, 6, 5, 5, 4, 4, 3, 3, 2, 2, 1], [], B), \\+ member(0-_, B)";
    Trial trial = LANES.agreeInLanes(program, "aggregate_all(count, (" + search + "), X)");

    // With the spine on the heap too, it takes 32 million.
    assertThat(trial.count(Count.OPERATION_LANES)).isLessThan(8_000_000);
  }
}
