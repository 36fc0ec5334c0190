package org.multilog.core.tabling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.engine.Budget;
import org.multilog.core.engine.Session;
import org.multilog.core.engine.Stopped;
import org.multilog.core.sld.DisjMode;

class TableLimitsTest {
  private static final String ENDLESS =
      """
      :- table up/1, wide/1.
      up(0).
      up(N) :- up(M), N is M + 1.
      wide(N) :- (M is 2 * N ; M is 2 * N + 1), wide(M).
      """;

  @Test
  void aChainOfAMillionSubgoalsCompletes() {
    try (Session session = Sessions.on(2)) {
      session.consult(":- table c/1. c(0). c(N) :- N > 0, M is N - 1, c(M).");
      assertThat(session.answers("c(1000000)")).containsExactly("true");
    }
  }

  /** Quadratic work in any of these would outlast the session's patience. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "c(N) :- N > 0, M is N - 1, c(M), !.",
        "c(N) :- N > 0, M is N - 1, tnot(d(M)). d(N) :- tnot(c(N)).",
        "c(N) :- N > 0, M is N - 1, tnot(d(M)). d(N) :- (e(N) ; tnot(c(N))). e(N) :- d(N)."
      })
  void longChainsOfCutsNegationsAndCyclesComplete(String step) {
    try (Session session = Sessions.on(2)) {
      session.consult(":- table c/1, d/1, e/1. c(0). " + step);
      assertThat(session.answers("call_delays(c(100000), X)")).containsExactly("true");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"up(_)", "wide(1)"})
  void aTimeoutLeavesNoTable(String goal) {
    try (Session session = Sessions.on(4).consult(ENDLESS)) {
      for (int attempt = 0; attempt < 2; attempt++) {
        Budget budget = session.engine.budget(Duration.ofMillis(40));
        assertThatThrownBy(() -> session.engine.count(session.engine.parse(goal).goal(), 1, budget))
            .isInstanceOf(Stopped.class);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"up(_)", "wide(1)"})
  void tablesCountAgainstMemory(String goal) {
    try (Session session = Sessions.on(2, DisjMode.OFF, 16 << 20).consult(ENDLESS)) {
      assertThat(session.answers("catch(" + goal + ", error(resource_error(X), _), true)"))
          .containsExactly("memory");
    }
  }

  @Test
  void reloadingDropsTablesAndDeclarations() {
    try (Session session = new Session()) {
      assertThat(session.consult(":- table p/1. p(1). p(1).").answers("p(X)")).containsExactly("1");
      assertThat(session.consult(":- table p/1. p(2).").answers("p(X)")).containsExactly("2");
      assertThat(session.consult("p(3). p(3).").answers("p(X)")).containsExactly("3", "3");
    }
  }

  @Test
  void reloadingAnotherFileDropsTheTablesThatRestOnIt() {
    try (Session session = new Session()) {
      session.engine.consult("rules", ":- table p/1. p(X) :- q(X).", session.budget());
      assertThat(session.consult("q(1).").answers("p(X)")).containsExactly("1");
      assertThat(session.consult("q(2).").answers("p(X)")).containsExactly("2");
    }
  }
}
