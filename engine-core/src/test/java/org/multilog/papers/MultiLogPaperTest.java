package org.multilog.papers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multilog.Backend;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;
import org.multilog.Search;

/** Smith, Modeling Backtracking, Disjunctive Constraints, and Control/Data Or-Parallelism. */
class MultiLogPaperTest {
  private static final String PROGRAM =
      """
      bit(0). bit(1).
      bits([]).
      bits([H|T]) :- disj bit(H), bits(T).
      generate(X) :- between(1, 1000, X).
      test(X) :- X * X mod 1000 =:= 376.
      """;

  @Test
  void section1TestsAllThatIsGeneratedAtOnce() {
    Example example = new Example(MultiLog.builder().backend(Backend.SIMD).threads(1), PROGRAM);
    try (MultiLog engine = example.load();
        Search search = engine.query("disj generate(X), test(X)").start()) {
      assertThat(search.count())
          .isEqualTo(example.answers("generate(X), test(X)").size())
          .isEqualTo(4);
      assertThat(search.statistics().meanWidth()).isGreaterThan(1);
    }
  }

  /** The paper lists these by length, which is Prolog's order once the length is chosen first. */
  @ParameterizedTest
  @CsvSource({
    "OFF, 1",
    "ANNOTATED, 0",
    "ANNOTATED, 1",
    "ANNOTATED, 3",
    "ALL, 0",
    "ALL, 1",
    "ALL, 3"
  })
  void section2GivesTheListsOfBitsOnEachInterpreterOfSection5(Disj disj, int width) {
    MultiLogBuilder settings = MultiLog.builder().disj(disj).backend(Backend.SIMD);
    Example example =
        new Example(width == 0 ? settings.unboundedWidth() : settings.width(width), PROGRAM);

    assertThat(example.answers("between(0, 2, _N), length(L, _N), bits(L)"))
        .containsExactly(
            "L = []", "L = [0]", "L = [1]", "L = [0,0]", "L = [0,1]", "L = [1,0]", "L = [1,1]");
  }
}
