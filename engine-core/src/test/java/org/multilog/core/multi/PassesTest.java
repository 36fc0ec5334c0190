package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.core.multi.Trial.LANES;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.multilog.core.db.Database;
import org.multilog.core.engine.Session;
import org.multilog.core.engine.Settings;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.plan.state.Plan;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.spi.Permissions;
import org.multilog.core.term.Term;
import org.multilog.core.tuning.Pass;

/** Each pass is applied where it is meant to be, and switching it off changes no answer. */
class PassesTest {
  private static final String PROGRAM =
      """
      double(A, B) :- B is 2 * A.
      halve(A, B) :- B is A // 2.
      step(S) :- member(S, [double, halve]).
      run(S, A, B) :- call(S, A, B).
      prime(N) :- N > 1, \\+ (between(2, N, D), D * D =< N, N mod D =:= 0).
      edge(1, 2). edge(1, 3). edge(2, 3). edge(3, 4). edge(4, 1). edge(4, 5). edge(5, 6).
      edge(6, 1). edge(6, 2). edge(7, 7).
      without(E, [E|Es], Es) :- !.
      without(E, [F|Fs], [F|Gs]) :- without(E, Fs, Gs).
      rough([], _).
      rough([D|Ds], N) :- N mod D =\\= 0, rough(Ds, N).
      steps(1, S, S) :- !.
      steps(N, S0, S) :- ( N mod 2 =:= 0 -> M is N // 2 ; M is 3 * N + 1 ), T is S0 + 1, steps(M, T, S).
      apart(A, B) :- (B - A) mod 7 =\\= 0.
      divisors(N, Ds) :- findall(D, (between(1, N, D), N mod D =:= 0), Ds).
      """;

  private static String goalFor(Pass pass) {
    return switch (pass) {
      case CLOSURE_DISPATCH -> "length(L, 9), disj maplist(step, L), foldl(run, L, 40, X)";
      case AGGREGATION ->
          "disj between(1, 99, N), aggregate_all(count, (member(D, [2, 3]), N mod D =:= 0), X)";
      case INDEXED_ACCESS ->
          "X = b(_, _, _), disj between(1, 99, N), I is N mod 3 + 1, arg(I, X, N)";
      case SORTING_NETWORKS -> "disj between(1, 99, N), M is N * N mod 50, msort([N, M, 30], X)";
      case DIGITS -> "disj between(1, 999, N), number_codes(N, X)";
      case RANGE_BLOCKS -> "disj between(400, 499, N), divisors(N, X)";
      case RANGE_LOOPS -> "disj between(100000, 100999, X), prime(X)";
      case HOISTING -> "disj between(1, 99, A), between(1, 99, B), A > 95, X is A * A + B";
      case BUILTIN_TABLES -> "disj between(1, 99, N), C is 97 + N mod 26, char_code(X, C)";
      case HEAP_SEARCHES -> "disj between(1, 900, X), divisors(X, Ds), memberchk(7, Ds)";
      case FACT_TABLES -> "disj between(1, 99, A), edge(A, B), edge(B, X)";
      case CALL_TABLES -> "disj between(0, 30, A), between(0, 30, B), X is A + B, prime(X)";
      case RECONVERGENCE -> "disj between(1, 99, N), (N mod 2 =:= 0 -> K = 1 ; K = 2), X is K * N";
      case SELECTION_REUSE ->
          "disj between(1, 99, N), E is N mod 5, without(E, [0, 1, 2, 3, 4], X)";
      case ACCUMULATORS ->
          "disj between(1, 900, N), divisors(N, Ds), include(apart(3), Ds, L), sum_list(L, X)";
      case SECTIONS ->
          "numlist(2, 60, L), aggregate_all(count, (disj between(1, 900000, N), rough(L, N)), X)";
      case LEVEL_WIDENING -> "disj between(1, 300000, X), steps(X, 0, S), S > 400";
      case LOOP_FUSION -> "disj between(1, 999, N), X is (N * N + 3) /\\ 255, X > 250";
      case RANGE_SCANS -> "disj between(1, 99, A), between(A, 999, X), A * A + 7 =:= X";
      case HEAP_LISTS -> "disj between(1, 900, N), divisors(N, Ds), reverse(Ds, X)";
    };
  }

  @ParameterizedTest
  @EnumSource
  void aPassChangesNothingButSpeed(Pass pass) {
    Trial with;
    try (Session session = open(Set.of())) {
      with = Trial.of(session, goalFor(pass));
    }
    Trial without;
    try (Session session = open(Set.of(pass))) {
      without = Trial.of(session, goalFor(pass));
    }

    assertThat(with.answers()).isEqualTo(LANES.agreeInLanes(PROGRAM, goalFor(pass)).answers());
    assertThat(with.counters().passes()).contains(pass);
    assertThat(without.counters().passes()).doesNotContain(pass);
    assertThat(without.count(Count.ENVIRONMENTS)).isPositive();
    assertThat(without.answers()).isNotEmpty().isEqualTo(with.answers());
  }

  /** The first parents make the plan of their children, which a scan needs. */
  @ParameterizedTest
  @CsvSource({"7, 1", "4096, 1", "64, 3"})
  void aScanKeepsTheSurvivorsInOrderWhereverALevelOrAThreadEnds(int width, int threads) {
    String goal =
        "disj between(1, 400, A), between(A, 5000, B), (B * B - A) /\\ 255 =:= 0, X = A-B";
    LaneSettings lanes = new LaneSettings("simd", "", width, threads, Set.of(), true);
    try (Session session =
        new Session(lanes, DisjMode.ANNOTATED, Settings.DEFAULT_MEMORY, Permissions.ALL)) {
      Trial scanned = Trial.of(session, goal);

      assertThat(scanned.count(Count.SCANNED_LANES)).isGreaterThan(1_000_000);
      assertThat(scanned.answers()).isEqualTo(LANES.mode(DisjMode.OFF).run("", goal).answers());
    }
  }

  @Test
  void aPlanDoesNotDependOnThePlansBeforeIt() {
    try (Session session = open(Set.of())) {
      int compared = 0;
      Database database = session.engine.service(Database.class);
      for (Pass pass : Pass.values()) {
        Term goal = session.engine.parse(goalFor(pass)).goal();
        PlanSurvey survey = PlanSurvey.of(goal, database, settings(Set.of()), session.budget());
        for (State state : survey.lanes().keySet()) {
          Plan first = state.plan();
          if (first != null && state.head().kind() != Kind.RANGE) {
            state.setPlan(null);
            assertThat(survey.planner().plan(state).program().instructions())
                .as("%s", pass)
                .isEqualTo(first.program().instructions());
            compared++;
          }
        }
      }

      assertThat(compared).isGreaterThan(50);
    }
  }

  private static Session open(Set<Pass> without) {
    return new Session(
            settings(without), DisjMode.ANNOTATED, Settings.DEFAULT_MEMORY, Permissions.ALL)
        .consult(PROGRAM);
  }

  private static LaneSettings settings(Set<Pass> without) {
    return new LaneSettings("simd", "", LaneSettings.CHOSEN, 1, without, true);
  }
}
