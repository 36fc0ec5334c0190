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
import org.multilog.Backend;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;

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
    MultiLogBuilder builder = Engines.on(backend).disj(disj);
    assertPrintsWhatPrologPrints(
        "/invisible", width == DEFAULT_WIDTH ? builder : builder.width(width));
  }

  @ParameterizedTest
  @EnumSource
  void whenTheEngineChooses(Disj disj) {
    assertPrintsWhatPrologPrints("/invisible", MultiLog.builder().disj(disj));
  }

  @ParameterizedTest
  @EnumSource
  void whenTheConsumerChangesWhatTheSearchReads(Disj disj) {
    assertPrintsWhatPrologPrints("/state", MultiLog.builder().disj(disj));
  }

  private void assertPrintsWhatPrologPrints(String cases, MultiLogBuilder builder) {
    StringWriter output = new StringWriter();
    try (MultiLog engine = builder.output(output).timeout(PATIENCE).build()) {
      engine.consultResource(getClass(), cases + ".pl");
      assertThat(engine.query("main").first()).isPresent();
    }
    assertThat(output).hasToString(contentOf(getClass().getResource(cases + ".expected")));
  }
}
