package org.multilog.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multilog.Answer;
import org.multilog.MultiLog;

class TablingExamplesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          reachability | connected(800, X, Y) | 640000
          reachability | cousins(1023, X, Y) | 349525
          reachability | multiple(10007, 1, Y) | 10006
          reachability | orbits(20, Modulus, Size) | 20
          routes | distance(harbour, tower, Km), Km = 11 | 1
          routes | route(harbour, castle, R), R = 8-[castle, market, mill, harbour] | 1
          grammar | value('8-3-2*(1+1)', 1) | 1
          game | won(X) | 3
          game | call_delays(won(X), true) | 1
          game | won(moat) | 0
          """)
  void hasItsAnswersOnAnyNumberOfThreads(String program, String goal, long answers) {
    for (int threads : List.of(1, 2, 8)) {
      try (MultiLog engine = MultiLog.builder().threads(threads).build()) {
        assertThat(new Workload(program, "small", goal, answers).load(engine).count())
            .as("on %d threads", threads)
            .isEqualTo(answers);
      }
    }
  }

  @Test
  void aDrawIsAnUndefinedAnswer() {
    try (MultiLog engine = MultiLog.builder().build();
        Stream<Answer> won = new Workload("game", "small", "won(X)", 3).load(engine).stream()) {
      assertThat(won.filter(Answer::isUndefined).map(Answer::toString))
          .containsExactlyInAnyOrder("X = hall (undefined)", "X = yard (undefined)");
    }
  }
}
