package org.multilog.core.fd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.Answer;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;
import org.multilog.Query;
import org.multilog.ResourceException;
import org.multilog.Search;
import org.multilog.Statistics;
import org.multilog.TimeLimitException;

@Timeout(120)
class LabelingTest {
  private static final String MODELS =
      """
      :- use_module(library(clpfd)).
      queens(N, Qs) :- length(Qs, N), Qs ins 1..N, apart(Qs).
      apart([]).
      apart([Q|Qs]) :- foldl(safe(Q), Qs, 1, _), apart(Qs).
      safe(Q, R, D, E) :- Q #\\= R, abs(Q - R) #\\= D, E is D + 1.
      weighted(Qs, Sum) :- length(Qs, N), numlist(1, N, Ws), scalar_product(Ws, Qs, #=, Sum).
      """;

  /** The answers of a query, and how it ran. */
  private record Result(List<Answer> answers, Statistics statistics) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "queens(12, Qs), labeling([ff], Qs)",
        "queens(12, Qs), labeling([down, bisect], Qs), last(Qs, 1)",
        "queens(12, Qs), weighted(Qs, S), limit(3, labeling([ff, min(S)], Qs))",
        "aggregate_all(max(S, Qs), (queens(12, Qs), weighted(Qs, S), labeling([ff], Qs)), max(_,"
            + " Best))"
      })
  void threadsKeepTheOrderOfAnswers(String goal) {
    Result alone = run(MultiLog.builder().disj(Disj.OFF).threads(8), goal);

    assertThat(alone.answers()).isNotEmpty();
    assertThat(alone.statistics().threads()).isLessThanOrEqualTo(1);
    for (int threads : new int[] {2, 8}) {
      Result together = run(MultiLog.builder().threads(threads), goal);
      assertThat(together.answers()).isEqualTo(alone.answers());
      assertThat(together.statistics().threads()).isBetween(2, threads);
    }
  }

  @Test
  void answersThatWaitStayWithinTheMemoryLimit() {
    String goal = "queens(12, Qs), aggregate_all(count, (labeling([ff], Qs), Qs = [_|_]), 14200)";

    assertThat(run(MultiLog.builder().threads(4).memory(1 << 20), goal).answers()).hasSize(1);
  }

  @Test
  void aCountBuildsNoAnswers() {
    try (MultiLog engine = engine(MultiLog.builder().threads(2));
        Search search = engine.query("length(Xs, 6), Xs ins 1..10, label(Xs)").start()) {
      assertThat(search.count()).isEqualTo(1_000_000);
      assertThat(search.statistics().inferences()).isLessThan(1000);
    }
  }

  /** Without the bound there would be 10^18 answers to compare. */
  @Test
  void anExtremeBoundsTheSearch() {
    String goal =
        "length(Xs, 18), Xs ins 0..9, sum(Xs, #=, S), aggregate_all(min(2*S + 1), label(Xs), 1)";

    assertThat(run(MultiLog.builder(), goal).answers()).hasSize(1);
  }

  @Test
  void soDoTheBestFewOfAQuery() {
    try (MultiLog engine = engine(MultiLog.builder())) {
      Query sums = engine.query("length(Xs, 18), Xs ins 0..9, sum(Xs, #=, S), label(Xs)");

      assertThat(sums.maximize("S").limit(3).stream().map(answer -> answer.get("S").toString()))
          .containsExactly("162", "161", "161");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[X,Y] ins 1..1000000000000000, X #> Y, Y #> X",
        "[X,Y] ins 1..1000000000000000, [A,B] ins 0..1, A #\\/ B, B #==> X #> Y #/\\ Y #> X,"
            + " label([A,B])",
        "length(Xs, 30), Xs ins 1..29, all_different(Xs), label(Xs)"
      })
  void aTimeoutEndsPropagationAndSearch(String goal) {
    try (MultiLog engine = engine(MultiLog.builder().threads(2).memory(1 << 22))) {
      assertThatThrownBy(engine.query(goal).timeout(Duration.ofMillis(300))::first)
          .isInstanceOf(TimeLimitException.class);
      assertThat(engine.query("queens(6, Qs), label(Qs)").count()).isEqualTo(4);
    }
  }

  @Test
  void constraintsCountAsMemory() {
    try (MultiLog engine = engine(MultiLog.builder().memory(1 << 22))) {
      assertThatThrownBy(engine.query("queens(3000, Qs), label(Qs)")::first)
          .isInstanceOf(ResourceException.class);
    }
  }

  @Test
  void aProgramThatDoesNotLoadTheLibraryKeepsItsNames() {
    try (MultiLog engine = MultiLog.builder().build()) {
      engine.consultText("label(mine).  sum(a, b, c).  transpose(x, y).");

      assertThat(
              engine
                  .query("label(mine), sum(a, b, c), transpose(x, y), \\+ current_op(_, _, in)")
                  .count())
          .isEqualTo(1);
    }
  }

  private static MultiLog engine(MultiLogBuilder builder) {
    MultiLog engine = builder.build();
    engine.consultText(MODELS);
    return engine;
  }

  private static Result run(MultiLogBuilder builder, String goal) {
    try (MultiLog engine = engine(builder);
        Search search = engine.query(goal).start()) {
      List<Answer> answers = new ArrayList<>();
      search.forEachRemaining(answers::add);
      return new Result(answers, search.statistics());
    }
  }
}
