package org.multilog.core.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.multilog.core.unit.Programs.answers;
import static org.multilog.core.unit.Programs.example;
import static org.multilog.core.unit.Programs.load;
import static org.multilog.core.unit.Programs.statistics;
import static org.multilog.core.unit.Programs.unit;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.Backend;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.PrologException;
import org.multilog.Statistics;

/** Ground joins run in lanes, and nobody can tell from the answers. */
class LaneJoinTest {
  private static final String PROGRAM =
      """
      n(X) :- between(1, 30, X).
      t(X) :- member(X, [a, f(b), f(g(c)), "s", 2.5, 100000000000000000000, [1, 2], -3, [], g(1, 2)]).
      any(_).
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n(X), n(Y), Z is X * Y, Z mod 7 =:= 1",
        "n(X), n(Y), Z is X ** Y, Z > 10 ** 40",
        "n(X), Y is X * 2, n(Y), n(Z), Z > X, Z < Y",
        "t(X), t(Y), X @< Y",
        "t(X), t(f(Y)), t(X)",
        "t(X), t(Y), X \\= Y, functor(Z, f, 2), any(W)"
      })
  void lanesGiveTheAnswersOfPairs(String goal) {
    List<String> expected = answers(unit().disj(Disj.OFF), PROGRAM, goal);
    for (Backend backend : List.of(Backend.SIMD, Backend.SCALAR)) {
      try (MultiLog engine = load(unit().backend(backend).width(7), PROGRAM)) {
        assertThat(answers(engine, engine.query(goal)))
            .isNotEmpty()
            .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(statistics(engine.query(goal)).environments()).isPositive();
      }
    }
  }

  @Test
  void anErrorInALaneIsThrown() {
    assertThatThrownBy(
            () -> answers(unit().backend(Backend.SIMD), PROGRAM, "n(X), n(Y), 1 // (X - Y) > 5"))
        .isInstanceOf(PrologException.class)
        .hasMessageContaining("zero");
  }

  @Test
  void onlyALargeJoinGoesToLanesUnasked() {
    try (MultiLog engine = unit().build()) {
      engine.consult(example("circles"));
      Statistics small = statistics(engine.query("on_circle(10, X, Y)"));
      Statistics large = statistics(engine.query("on_circle(400, X, Y)"));
      long points =
          IntStream.rangeClosed(1, 400)
              .mapToLong(
                  x ->
                      IntStream.rangeClosed(1, 400)
                          .filter(y -> (x * x + y * y) % 10007 == 5)
                          .count())
              .sum();

      assertThat(small.environments()).isZero();
      assertThat(large.environments()).isGreaterThanOrEqualTo(400 * 400);
      assertThat(large.answers()).isEqualTo(points);
    }
  }
}
