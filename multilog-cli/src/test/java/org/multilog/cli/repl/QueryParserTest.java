package org.multilog.cli.repl;

import static org.assertj.core.api.Assertions.assertThat;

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
        "% nothing"
      })
  void aFullStopEndsAQuery(String text) {
    assertThat(QueryParser.isComplete(text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,", "X =..", "X = 'one.", "a % b.", "a /* b. */", "X = 0'."})
  void otherDotsDoNot(String text) {
    assertThat(QueryParser.isComplete(text)).isFalse();
  }
}
