package org.multilog.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.StringWriter;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.Backend;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;
import org.multilog.Search;
import org.multilog.Statistics;

/** {@code disj} changes speed and nothing else: not the answers, order, errors or side effects. */
class InvisibleDisjTest {
  private static final int DEFAULT_WIDTH = 0;

  /** Several cases loop for ever if the engine does work that Prolog would not have started. */
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  static Stream<Arguments> settings() {
    return Engines.BACKENDS.stream()
        .flatMap(
            backend ->
                Stream.of(1, 2, 7, DEFAULT_WIDTH)
                    .flatMap(
                        width ->
                            Stream.of(
                                arguments(backend, width, Disj.ANNOTATED),
                                arguments(backend, width, Disj.ALL))));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void atEveryWidthOnEveryBackend(Backend backend, int width, Disj disj) {
    MultiLogBuilder builder = Engines.on(backend);
    assertPrintsWhatPrologPrints(
        "/invisible", disj, width == DEFAULT_WIDTH ? builder : builder.width(width));
  }

  @ParameterizedTest
  @EnumSource
  void whenTheEngineChooses(Disj disj) {
    assertPrintsWhatPrologPrints("/invisible", disj, MultiLog.builder());
  }

  @ParameterizedTest
  @EnumSource
  void whenTheConsumerChangesWhatTheSearchReads(Disj disj) {
    assertPrintsWhatPrologPrints("/state", disj, MultiLog.builder());
  }

  @ParameterizedTest
  @ValueSource(strings = {"/invisible", "/state"})
  void onThreads(String cases) {
    assertPrintsWhatPrologPrints(
        cases, Disj.ALL, MultiLog.builder().backend(Backend.THREADS).threads(8));
  }

  private void assertPrintsWhatPrologPrints(String cases, Disj disj, MultiLogBuilder builder) {
    StringWriter output = new StringWriter();
    try (MultiLog engine = builder.disj(disj).output(output).timeout(PATIENCE).build()) {
      engine.consultResource(getClass(), cases + ".pl");
      try (Search search = engine.query("main").start()) {
        assertThat(search.hasNext()).isTrue();
        Statistics statistics = search.statistics();
        assertThat(statistics.environments() > 0 || statistics.backend().equals("threads"))
            .as("ran in regions")
            .isEqualTo(disj != Disj.OFF);
      }
    }
    assertThat(output).hasToString(contentOf(getClass().getResource(cases + ".expected")));
  }
}
