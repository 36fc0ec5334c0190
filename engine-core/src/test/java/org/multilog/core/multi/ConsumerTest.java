package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.core.multi.Trial.LANES;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multilog.core.engine.Budget;
import org.multilog.core.engine.Run;
import org.multilog.core.engine.Session;
import org.multilog.core.lane.Counters.Count;

/** What the consumer of a region's answers changes or looks at. The values are SWI-Prolog's. */
class ConsumerTest {
  private static final String PROGRAM =
      """
      :- dynamic seen/1, item/1.
      item(1). item(2). item(3).
      digit(1). digit(2). digit(3).
      hidden(Goal) :- atom_concat(ca, ll, Call), call(Call, Goal).
      fresh(X) :- disj between(1, 9, X), \\+ seen(X).
      rebuilt(T) :- disj between(1, 3, _), T = f(0), write(''), arg(1, T, 0), nb_setarg(1, T, 1).
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          findall(N, (fresh(N), M is N + 1, hidden(assertz(seen(M)))), X) # [1,3,5,7,9]
          assertz(seen(9)), findall(N, (fresh(N), (N = 8 -> hidden(retract(seen(9))) ; true)), X) # [1,2,3,4,5,6,7,8,9]
          findall(A-B, (disj between(1, 2, A), item(B), hidden(retractall(item(2)))), X) # [1-1,1-2,1-3,2-1,2-3]
          S = s(0), findall(N, (disj between(1, 9, N), arg(1, S, A), N > A, hidden((write(''), B is N + 2, nb_setarg(1, S, B)))), X) # [1,4,7]
          """)
  void whatWasWorkedOutAheadIsDropped(String query, String expected) {
    Trial trial = LANES.run(PROGRAM, query.replace("hidden(", "write(''), hidden("));
    assertThat(trial.answers()).containsExactly(expected);
    assertThat(trial.count(Count.INVALIDATIONS)).isPositive();
  }

  @Test
  void aChangeToSomethingElseDropsNothing() {
    Trial trial = LANES.agreeInLanes(PROGRAM, "disj item(A), item(X), X > A, assertz(seen(X))");
    assertThat(trial.answers()).containsExactly("2", "3", "3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          X = f(0), once((disj between(1, 3000, N), N > 2999, T = X, U = f(0))), setarg(1, T, 1), setarg(1, U, 2) # f(1)
          once((disj between(1, 3000, N), N > 2999, T = f(N), X = t(T, T, f(N)))), setarg(1, T, a) # t(f(a),f(a),f(3000))
          A = f(0), once((disj digit(_), T = g(A))), once((disj digit(_), U = h(T))), U = h(g(B)), setarg(1, B, 1), X = A # f(1)
          findall(T, rebuilt(T), X) # [f(1),f(1),f(1)]
          once((disj digit(N), T = f(N), U = T, V = f(N))), ( same_term(T, U), \\+ same_term(T, V) -> X = yes ; X = no ) # yes
          """)
  void termsKeepTheirIdentity(String query, String expected) {
    Trial trial = LANES.run(PROGRAM, query);
    assertThat(trial.answers()).containsExactly(expected);
    assertThat(trial.count(Count.ENVIRONMENTS)).isPositive();
  }

  @Test
  void theLastAnswerLeavesNoChoicePointWherePrologLeavesNone() {
    try (Session session = LANES.open(PROGRAM)) {
      Budget budget = session.budget();
      try (Run run = session.engine.start(session.engine.parse("disj digit(X)").goal(), budget)) {
        List<Boolean> more = new ArrayList<>();
        while (run.next()) {
          more.add(run.mayHaveMore());
        }
        assertThat(more).containsExactly(true, true, false);
      }
      assertThat(budget.counters().get(Count.REGIONS)).isOne();
    }
  }

  @Test
  void aSearchThatEndsInsideACleanupStillRunsInLanes() {
    String query = "setup_call_cleanup(true, forall(disj digit(N), write(N)), X = done)";
    assertThat(LANES.agreeInLanes(PROGRAM, query).answers()).containsExactly("done");
  }
}
