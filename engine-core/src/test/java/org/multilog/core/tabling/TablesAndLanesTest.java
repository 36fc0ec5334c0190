package org.multilog.core.tabling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.engine.Budget;
import org.multilog.core.engine.Session;
import org.multilog.core.engine.Settings;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.sld.DisjMode;

class TablesAndLanesTest {
  private static final String PROGRAM =
      """
      :- table below/2, multiple/1.
      below(X, Y) :- between(1, 60, X), Y is X // 2.
      below(X, Z) :- below(X, Y), Z is Y // 2.
      joined(X-Y) :- disj between(1, 80, X), below(X, Y), (X + Y) mod 3 =:= 0.
      multiple(1).
      multiple(Z) :- multiple(Y), disj between(2, 9, K), Z is Y * K mod 101.
      """;

  @Test
  void lanesJoinWithACompleteTableInTheSequentialOrder() {
    try (Session sequential = Sessions.on(1).consult(PROGRAM);
        Session lanes =
            Sessions.on(1, DisjMode.ANNOTATED, Settings.DEFAULT_MEMORY).consult(PROGRAM)) {
      String query = "once(below(_, _)), joined(X)";
      List<String> expected = sequential.answers(query);
      assertThat(lanes.answers(query)).isNotEmpty().isEqualTo(expected);

      Budget budget = lanes.budget();
      assertThat(count(lanes, "joined(_)", budget)).isEqualTo(expected.size());
      assertThat(budget.inferences()).as("work left to the sequential machine").isLessThan(10);
      assertThat(budget.counters().get(Count.FALLBACKS)).isZero();

      assertThat(lanes.answers("abolish_all_tables, joined(X)"))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ANNOTATED", "ALL"})
  void aTabledClauseRunsDisjInLanes(DisjMode mode) {
    try (Session session = Sessions.on(2, mode, Settings.DEFAULT_MEMORY).consult(PROGRAM)) {
      Budget budget = session.budget();
      assertThat(count(session, "multiple(_)", budget)).isEqualTo(100);
      assertThat(budget.counters().get(Count.REGIONS)).isGreaterThanOrEqualTo(100);
    }
  }

  private static long count(Session session, String goal, Budget budget) {
    return session.engine.count(session.engine.parse(goal).goal(), Long.MAX_VALUE, budget);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "disj member(N, [9, a, 4]), below(N, Y)",
        "disj member(N, [9, 2.0]), below(N, Y)",
        "disj between(1, 3, N), below(f(N), Y)",
        "disj between(1, 3, N), paired(Y, Y)",
        "disj member(Y, [30, none]), below(N, Y)"
      })
  void aWronglyTypedCallDoesWhatItWouldWithoutTheGeneralTable(String goal) {
    String program =
        PROGRAM
            + """
            :- table paired/2.
            paired(a, Y) :- between(1, 20, Y).
            outcome(Goal, Outcome) :- catch((Goal, Outcome = Goal), error(Outcome, _), true).
            """;
    String query = "outcome((" + goal + "), X)";
    List<String> expected;
    try (Session fresh = Sessions.on(1).consult(program)) {
      expected = fresh.answers(query);
    }
    for (DisjMode mode : DisjMode.values()) {
      try (Session session = Sessions.on(1, mode, Settings.DEFAULT_MEMORY).consult(program)) {
        session.answers("once(below(_, _)), once(paired(_, _))");
        assertThat(session.answers(query))
            .isNotEmpty()
            .containsExactlyInAnyOrderElementsOf(expected);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ANNOTATED", "ALL"})
  void aRegionThatFallsBackMaySuspendOnItsOwnTable(DisjMode mode) {
    String program =
        """
        :- table count/1.
        count(N) :- disj member(Goal, [M = 0, count(M)]), call(Goal), M < 3, N is M + 1.
        """;
    try (Session session = Sessions.on(1, mode, Settings.DEFAULT_MEMORY).consult(program)) {
      assertThat(session.answers("count(X)")).containsExactlyInAnyOrder("1", "2", "3");
    }
  }
}
