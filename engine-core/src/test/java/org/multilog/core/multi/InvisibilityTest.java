package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.core.multi.Trial.LANES;
import static org.multilog.core.multi.Trial.QUEENS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.engine.Session;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.region.LaneSettings;

/** Searches that are too long for one plan, where the machine must keep Prolog's order itself. */
class InvisibilityTest {
  private static final String PROGRAM =
      """
      :- dynamic item/1.
      item(1). item(2). item(3).
      loop :- loop.
      nat(0).
      nat(N) :- nat(M), N is M + 1.
      from(N, N).
      from(N, X) :- M is N + 1, from(M, X).
      down(0, []) :- !.
      down(N, [N|T]) :- M is N - 1, down(M, T).
      fill(_, []).
      fill(Board, [K|Ks]) :- member(K, Board), fill(Board, Ks).
      churn(0, T, T) :- !.
      churn(N, T0, T) :- ( T0 = a(_, _) -> T1 = b(N, N, N) ; T1 = a(N, [N]) ), M is N - 1, churn(M, T1, T).
      """
          + table();

  private static String table() {
    StringBuilder facts = new StringBuilder();
    for (int i = 0; i < 300; i++) {
      facts.append(
          "road(%d, %d, %s).%n"
              .formatted(i % 7 * 100_000_000L % 500_000_000, i, i % 2 == 0 ? "a" : "f(2.5)"));
    }
    return facts.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "once((disj between(1, 9999, X), (X > 5000 -> loop ; X =:= 5000)))",
        "once((disj from(0, X), X * X > 90000))",
        "once((disj nat(X), X > 40))",
        "once((disj length(X, _), X = [_,_,_|_]))",
        "once((disj between(9223372036854775800, inf, X), X > 9223372036854775900))",
        "disj between(2, 400, X), \\+ (between(2, X, D), D < X, X mod D =:= 0)",
        "disj between(1, 30, N), once((between(1, inf, X), X * X > N * 100000))",
        "disj between(0, 60, N), findall(D-_, (between(1, N, D), D mod 3 =:= 0), X)",
        "disj between(1, 3, N), aggregate_all(count, (between(1, 9000, A), A mod N =:= 0), X)",
        "disj between(1, 20, N), findall(C, (between(1, N, A), aggregate_all(sum(B), between(1, A, B), C)), X)",
        "disj between(1, 9, N), catch((between(1, 900, X), X mod 300 =:= 0, (X > N * 90 -> throw(at(X)) ; true)), at(_), X = no)",
        "disj between(1, 9, N), catch(findall(A, (between(1, 900, A), 1 // (A - N * 120) < 9), X), error(X, _), true)",
        "disj between(1, 90, N), catch((between(1, N, X), X > 80), _, X = wrong), X > 88, throw(after(X))",
        "disj between(0, 99, N), down(N, X), memberchk(97, X)",
        "length(X, 6), disj fill(X, [a,b,c,d]), X = [V|_], var(V)",
        "disj between(1, 40, N), churn(9000, a(N, N), X)",
        "disj member(K, [0, 100000000, 7]), road(K, N, T), N > 280, X = N-T",
        "disj member(A, [hello, abc]), sub_atom(A, _, _, _, X)",
        "disj between(1, 50, N), F is sqrt(N) / 3, F > 2.2, X is truncate(F * 100)",
        "disj member(T, [a, [], \"s\", 1, 2.5, f(x)]), member(P, [atom, atomic, number]), call(P, T), X = P-T",
        "disj between(-40, 40, N), F is N / 4.0, A is floor(F), B is ceiling(F), C is truncate(F), X = [A,B,C]",
        "disj item(A), item(B), A < B, X = A-B"
      })
  void staysInLanesAndAgreesAtEveryWidth(String query) {
    for (int width : new int[] {1, 3, LaneSettings.CHOSEN}) {
      assertThat(LANES.width(width).agreeInLanes(PROGRAM, query).answers()).isNotEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "limit(5, disj between(1, 100, X))",
        "aggregate_all(sum(N), disj between(1, 100, N), X)",
        "X = [c(1), c(2)], disj member(C, X), setarg(1, C, changed)",
        "S = s(0), disj between(1, 5, N), arg(1, S, A), X is A + N, nb_setarg(1, S, X)",
        "disj member(N, [3,4,5]), item(X), X =:= N, M is N + 1, assertz(item(M))",
        "disj member(N, [3,4,5]), item(X), X =:= N, M is N + 1, format('~@', [assertz(item(M))])",
        "set_random(seed(1)), disj member(E, [random(1000), 2, random(1000)]), X is E",
        "call_with_time_limit(0.01, (disj between(1, inf, X), X < 0))",
        "freeze(X, X > 1), disj member(X, [1,2,3])",
        "disj member(X, [1,2]), Y = f(Y), catch(throw(up(X)), other, Y = f(_))",
        "disj road(_, X, T), Y = [1|Y], T \\= Y, X < 3",
        "disj member(X, [1,2]), Y = f(Y), Y = f(_)"
      })
  void agreesWhereStateIsInvolved(String query) {
    assertThat(LANES.agree(PROGRAM, query).answers()).isNotEmpty();
  }

  @Test
  void memberchkRunsInLanes() {
    String program = "listed(X, Y) :- numlist(1, 300, L), memberchk(X, [Y,500|L]).";
    Trial trial =
        LANES.agreeInLanes(program, "disj between(1, 600, X), Y is 800 - X, listed(X, Y)");

    assertThat(trial.answers()).hasSize(302);
    assertThat(trial.count(Count.LANE_CALLS)).isZero();
  }

  @Test
  void aFallbackSkipsTheAnswersGivenAndIsCounted() {
    Trial trial = LANES.agree("", "disj member(X-G, [1-true, 2-nb_setval(k, 1), 3-true]), G");

    assertThat(trial.answers()).containsExactly("1", "2", "3");
    assertThat(trial.count(Count.FALLBACKS)).isEqualTo(1);
  }

  @Test
  void aLoopThatPrintsStillSearchesInLanes() {
    try (Session session = LANES.open(QUEENS)) {
      Trial trial = Trial.of(session, "( queens(9, X), print(X), nl, fail ; X = done )");

      assertThat(session.out.toString().lines()).hasSize(352).startsWith("[5,7,9,4,2,8,6,3,1]");
      assertThat(trial.count(Count.REGIONS)).isEqualTo(1);
      assertThat(trial.counters().meanWidth()).isGreaterThan(64);
    }
  }
}
