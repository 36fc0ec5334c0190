package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.term.Term;

/** Tests in Java over whole columns. */
class ColumnTestTest {
  private final AtomicInteger widest = new AtomicInteger();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "disj between(1, 300, X), between(1, 300, Y), coprime(X, Y), X + Y =:= 360",
        "disj between(1, 9000, X), Y is X * 10000000000, \\+ coprime(X, 6), coprime(Y, 77)",
        "disj between(1, 9000, X), (coprime(X, 30) -> Y = yes ; Y = no)",
        "disj between(1, 9000, X), Y is X / 7.0, whole(Y), whole(X)",
        "disj between(1, 3000, X), member(Y, [a, f(X), [X, _], \"s\"]), nested(Y)"
      })
  void keepsASearchInLanes(String goal) {
    List<Answer> expected;
    try (MultiLog engine = engine(Disj.OFF)) {
      expected = engine.query(goal).stream().toList();
    }
    assertThat(widest).hasValue(1);

    try (MultiLog engine = engine(Disj.ANNOTATED);
        Search search = engine.query(goal).start()) {
      List<Answer> found = new ArrayList<>();
      search.forEachRemaining(found::add);

      assertThat(found).isNotEmpty().isEqualTo(expected);
      assertThat(search.statistics().environments()).isGreaterThan(3000);
      assertThat(search.statistics().fallbacks()).isZero();
      assertThat(widest).hasValueGreaterThan(200);
    }
  }

  @ParameterizedTest
  @EnumSource(Disj.class)
  void anExceptionCountsOnlyWherePrologComesToIt(Disj disj) {
    try (MultiLog engine = engine(disj)) {
      engine.defineColumnTest(
          "fragile",
          1,
          (columns, passed) -> {
            long[] values = columns.longs(0);
            for (int lane = 0; lane < passed.length; lane++) {
              passed[lane] = 100 / (70 - values[lane]) > 20;
            }
          });
      Query all = engine.query("disj between(1, 999, X), fragile(X)");
      List<Long> seen = new ArrayList<>();

      assertThat(all.first().orElseThrow()).hasToString("X = 66");
      assertThat(engine.query("disj once((between(1, 999, X), fragile(X) ; fragile(70)))").count())
          .isOne();
      assertThatThrownBy(() -> all.stream().forEach(answer -> seen.add(answer.get("X").asLong())))
          .isInstanceOf(ArithmeticException.class);
      assertThat(seen).containsExactly(66L, 67L, 68L, 69L);
      assertThat(
              engine
                  .query("disj member(X, [1, a, 66]), catch(fragile(X), error(E, _), true)")
                  .stream()
                  .map(Answer::toString))
          .containsExactly("X = a, E = type_error(integer,a)", "X = 66, E = _A");
    }
  }

  @Test
  void columnsAreOnlyLent() {
    try (MultiLog engine = engine(Disj.OFF)) {
      List<Columns> kept = new ArrayList<>();
      engine.defineColumnTest("keep", 1, (columns, passed) -> kept.add(columns));

      assertThat(engine.query("keep(1)").count()).isZero();
      assertThatIllegalStateException().isThrownBy(() -> kept.get(0).longs(0));
    }
  }

  private MultiLog engine(Disj disj) {
    MultiLog engine = MultiLog.builder().disj(disj).backend(Backend.SIMD).threads(2).build();
    define(
        engine,
        "coprime",
        2,
        columns -> {
          long[] left = columns.longs(0);
          long[] right = columns.longs(1);
          return lane ->
              BigInteger.valueOf(left[lane])
                  .gcd(BigInteger.valueOf(right[lane]))
                  .equals(BigInteger.ONE);
        });
    define(
        engine,
        "whole",
        1,
        columns -> {
          double[] values = columns.doubles(0);
          return lane -> values[lane] % 1 == 0;
        });
    define(
        engine,
        "nested",
        1,
        columns -> {
          List<Term> terms = columns.terms(0);
          return lane -> terms.get(lane).toString().contains("7");
        });
    return engine;
  }

  private void define(
      MultiLog engine, String name, int arity, Function<Columns, IntPredicate> test) {
    engine.defineColumnTest(
        name,
        arity,
        (columns, passed) -> {
          widest.accumulateAndGet(columns.size(), Math::max);
          IntPredicate holds = test.apply(columns);
          for (int lane = 0; lane < passed.length; lane++) {
            passed[lane] = holds.test(lane);
          }
        });
  }
}
