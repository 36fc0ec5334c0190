package org.multilog.core.multi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.core.multi.Trial.LANES;
import static org.multilog.core.multi.Trial.QUEENS;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multilog.core.engine.Budget;
import org.multilog.core.engine.Session;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.sld.DisjMode;

/** A search that is asked for again reuses its plans, and only where they are still right. */
class PlanCacheTest {
  private static final String PROGRAM =
      QUEENS
          + """
          :- dynamic banned/1.
          banned(2).
          allowed(X) :- disj between(1, 4, X), \\+ banned(X).
          pair(A, B) :- disj member(A, [1, 2]), member(B, [1, 2]).
          """;

  private final Session session = LANES.open(PROGRAM);

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void aVariantOfTheGoalIsNotPlannedAgain() {
    Trial first = ask("queens(8, X)");
    Trial second = ask("queens(8, Qs), X = Qs");
    Trial third = ask("queens(8, Rows), X = Rows");

    assertThat(first.answers()).hasSize(92);
    assertThat(second.count(Count.PLANS)).isPositive();
    assertThat(third.answers()).isEqualTo(first.answers());
    assertThat(third.count(Count.REGIONS)).isOne();
    assertThat(third.count(Count.PLANS)).isZero();
  }

  @Test
  void countsAndAnswersHavePlansOfTheirOwn() {
    assertThat(count("queens(6, X)", session.budget())).isEqualTo(4);
    assertThat(ask("queens(6, X)").answers()).hasSize(4).startsWith("[5,3,1,6,4,2]");

    Budget again = session.budget();
    assertThat(count("queens(6, X)", again)).isEqualTo(4);
    assertThat(again.counters().get(Count.REGIONS)).isOne();
    assertThat(again.counters().get(Count.PLANS)).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          queens(6, X)                | queens(7, X)
          pair(X, Y)                  | pair(X, X)
          pair(X, X)                  | pair(X, Y)
          disj once(between(1, 3, X)) | freeze(X, X > 1), disj once(between(1, 3, X))
          disj member(X, [1, 2])      | disj member(X, [1.0, 2])
          """)
  void anotherGoalGetsItsOwnAnswers(String before, String query) {
    ask(before);

    assertThat(ask(query).answers())
        .isEqualTo(LANES.mode(DisjMode.OFF).run(PROGRAM, query).answers());
  }

  @Test
  void aChangeToThePredicatesThatItReadsIsSeen() {
    assertThat(ask("allowed(X)").answers()).containsExactly("1", "3", "4");
    session.answers("assertz(unrelated(1))");
    assertThat(ask("allowed(X)").count(Count.PLANS)).isZero();

    session.answers("assertz(banned(4))");
    Trial changed = ask("allowed(X)");

    assertThat(changed.answers()).containsExactly("1", "3");
    assertThat(changed.count(Count.PLANS)).isPositive();
  }

  @Test
  void aSearchThatWasCutShortLeavesNoPlans() {
    Budget limited = session.budget();
    session.engine.count(session.engine.parse("queens(9, X)").goal(), 1, limited);
    Budget again = session.budget();
    session.engine.count(session.engine.parse("queens(9, X)").goal(), 1, again);

    assertThat(again.counters().get(Count.PLANS))
        .isPositive()
        .isEqualTo(limited.counters().get(Count.PLANS));
  }

  @Test
  void aProfileHasPlansOfItsOwn() {
    count("queens(6, X)", session.budget());
    Budget profiled = session.budget();
    profiled.counters().startProfile();
    count("queens(6, X)", profiled);

    assertThat(profiled.counters().get(Count.PLANS)).isPositive();
  }

  @Test
  void onlyTheLatestSearchesAreKept() {
    for (int most = 1; most <= 20; most++) {
      ask("disj between(1, %d, N), X is N * N".formatted(most));
    }

    assertThat(ask("disj between(1, 20, N), X is N * N").count(Count.PLANS)).isZero();
    assertThat(ask("disj between(1, 2, N), X is N * N").count(Count.PLANS)).isPositive();
  }

  @Test
  void queriesThatRunAtOnceAgree() {
    List<String> expected = ask("queens(8, X)").answers();

    assertThat(IntStream.range(0, 16).parallel().mapToObj(i -> ask("queens(8, X)").answers()))
        .containsOnly(expected);
  }

  private Trial ask(String query) {
    return Trial.of(session, query);
  }

  private long count(String query, Budget budget) {
    return session.engine.count(session.engine.parse(query).goal(), Long.MAX_VALUE, budget);
  }
}
