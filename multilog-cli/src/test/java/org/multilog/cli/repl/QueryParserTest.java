package org.multilog.cli.repl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueryParserTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.",
        "a,\nb. ",
        "a. % why",
        "X = 0''.",
        "X = 0'%.",
        "X = 'it''s'.",
        "X = \"\\\"\".",
        "X = 0'+.",
        "X = 16'FF.",
        "X = '\\x41\\'.",
        "% nothing"
      })
  void aFullStopEndsAQuery(String text) {
    assertThat(QueryParser.split(text).complete()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,", "X =..", "X = 'one.", "a % b.", "a /* b. */", "X = 0'.", "a /* b."})
  void otherDotsDoNot(String text) {
    assertThat(QueryParser.split(text).complete()).isFalse();
  }

  @Test
  void oneLineMayHoldSeveralQueries() {
    assertThat(QueryParser.split("/* a. */ X = 1.5. Y = 'b. c'.% d.\nZ =").texts())
        .containsExactly("X = 1.5.", "Y = 'b. c'.", "Z =");
  }
}
