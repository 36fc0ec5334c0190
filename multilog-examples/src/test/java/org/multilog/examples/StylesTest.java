package org.multilog.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multilog.Backend;
import org.multilog.MultiLog;
import org.multilog.Search;

/** Searches that use libraries, lambdas and partly bound terms stay in lanes too. */
class StylesTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          amicable   | amicable(3000, Pair, Digits) | 3
          colouring  | colouring(16, Colours)       | 12648
          jugs       | plan(11, 4, Moves)           | 16
          langford   | langford(8, Row)             | 300
          partitions | split(16, Sets)              | 24
          zigzag     | zigzag(8, Row)               | 80
          """)
  void countsInWideLanesWithoutFallingBack(String program, String goal, long answers) {
    try (MultiLog engine = MultiLog.builder().backend(Backend.SIMD).build();
        Search search = new Workload(program, "small", goal, answers).load(engine).start()) {
      assertThat(search.count()).isEqualTo(answers);
      assertThat(search.statistics().fallbacks()).as("fallbacks").isZero();
      assertThat(search.statistics().meanWidth()).as("mean width").isGreaterThanOrEqualTo(32);
    }
  }
}
