package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.core.multi.Trial.AUTO;
import static org.multilog.core.multi.Trial.LANES;
import static org.multilog.core.multi.Trial.QUEENS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.engine.Session;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.region.LaneSettings;

/** Threads, memory and the choice of what runs in lanes. */
class ResourcesTest {
  private static final long MEGABYTE = 1 << 20;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "queens(11, X)",
        "aggregate_all(count, queens(12, _), X)",
        "queens(11, X), ( X = [_,_,_,_,_,_,_,_,_,_,11] -> throw(found(X)) ; true )",
        "disj between(2, 30000, X), \\+ (between(2, 170, D), D < X, X mod D =:= 0)",
        "disj between(1, 2500, N), aggregate_all(count, (between(1, N, D), N mod D =:= 0), X)"
      })
  void threadsShareTheWorkAndKeepTheOrder(String query) {
    List<String> alone = LANES.run(QUEENS, query).answers();

    assertThat(alone).isNotEmpty();
    for (int threads : new int[] {2, 8}) {
      Trial trial = LANES.threads(threads).run(QUEENS, query);
      assertThat(trial.answers()).isEqualTo(alone);
      assertThat(trial.count(Count.STEALS)).isPositive();
      assertThat(trial.count(Count.FALLBACKS)).isZero();
    }
  }

  @Test
  void aCutEndsTheThreads() {
    Trial trial = LANES.threads(4).run(QUEENS, "once(queens(24, X))");

    assertThat(trial.answers()).singleElement().asString().endsWith(",4,2,5,3,1]");
    assertThat(trial.count(Count.STEALS)).isPositive();
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("multilog-lanes"));
  }

  @Test
  void aLargeSearchNeedsLittleMemory() {
    Trial trial = LANES.memory(4 * MEGABYTE).run(QUEENS, "aggregate_all(count, queens(12, _), X)");

    assertThat(trial.answers()).containsExactly("14200");
    assertThat(trial.count(Count.FALLBACKS)).isZero();
  }

  @Test
  void theEagerInterpreterRunsOutOfMemoryAndTheEngineGoesOn() {
    try (Session session = LANES.width(LaneSettings.ALL).memory(16 * MEGABYTE).open(QUEENS)) {
      assertThat(Trial.of(session, "queens(16, X)").answers())
          .singleElement()
          .asString()
          .startsWith("throws error(resource_error(memory)");
      assertThat(Trial.of(session, "queens(4, X)").answers())
          .containsExactly("[3,1,4,2]", "[2,4,1,3]");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"queens(6, X)", "numlist(1, 300000, L), reverse(L, R), sum_list(R, X)"})
  void smallAndDeterministicWorkStaysSequential(String query) {
    assertThat(AUTO.agree(QUEENS.replace("disj", ""), query).count(Count.REGIONS)).isZero();
  }

  @Test
  void theEngineOffersTheWholeSearchAsOneRegion() {
    String query = "aggregate_all(count, queens(10, _), X)";
    try (Session session = Trial.eager(1).consult(QUEENS.replace("disj", ""))) {
      Trial trial = Trial.of(session, query);
      assertThat(trial.answers()).containsExactly("724");
      assertThat(trial.count(Count.REGIONS)).isOne();
      assertThat(trial.count(Count.ENVIRONMENTS)).isGreaterThan(30_000);
    }
  }

  @Test
  void aSearchWithLongTestsIsFoundToo() {
    String steps =
        "steps(1) :- !. steps(X) :- ( X mod 2 =:= 0 -> Y is X // 2 ; Y is 3 * X + 1 ), steps(Y).";
    try (Session session = Trial.eager(1).consult(steps)) {
      Trial trial = Trial.of(session, "aggregate_all(count, (between(1, 300000, N), steps(N)), X)");
      assertThat(trial.answers()).containsExactly("300000");
      assertThat(trial.count(Count.ENVIRONMENTS)).isGreaterThan(290_000);
    }
  }

  @Test
  void regionsThatThrowLeaveNoMemoryInUse() {
    String attempt = "catch((disj between(1, 900, N), N > 600, throw(found)), found, true)";
    Trial trial =
        LANES
            .memory(MEGABYTE)
            .run("", "aggregate_all(count, (between(1, 2000, _), " + attempt + "), X)");

    assertThat(trial.answers()).containsExactly("2000");
    assertThat(trial.count(Count.REGIONS)).isEqualTo(2000);
    assertThat(trial.count(Count.FALLBACKS)).isZero();
  }
}
