package org.multilog.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.MultiLog;

class EnvironmentDrawingTest {
  private static final Pattern ANSWER =
      Pattern.compile("\"(\\d+)\" \\[label=\"\\[(.*)]\", shape=\"ellipse\".*\\s*\"(\\d+)\" ->");

  @Test
  void drawsEachAnswerOfARegionInOrder() {
    String dot = draw("disj member(X, [1, 2, 3]), X =\\= 2, disj between(1, X, Y)", 64);
    assertThat(ANSWER.matcher(dot).results().map(answer -> answer.group(2)))
        .containsExactly("1,1", "3,1", "3,2", "3,3");
  }

  /** A lane that has its list from {@code findall/3} is the parent of the answer with that list. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 1024})
  void hangsEachLaneBeneathItsParent(int width) {
    String dot =
        draw("disj between(1, 7, X), findall(Z, (between(1, 99, Z), Z =< X), L), X =\\= 3", width);
    List<MatchResult> answers = ANSWER.matcher(dot).results().toList();
    assertThat(answers).hasSize(6);
    for (MatchResult answer : answers) {
      String list = answer.group(2).substring(answer.group(2).indexOf('['));
      assertThat(dot).contains("\"" + answer.group(3) + "\" [label=\"_=" + list + "\"");
    }
  }

  @Test
  void stopsAnEndlessQueryAndSaysSo() {
    assertThat(draw("disj between(1, inf, X)", 64))
        .contains("only the first 1000 lanes", "\"999\" [")
        .doesNotContain("\"1000\" [");
  }

  private static String draw(String goal, int width) {
    try (MultiLog engine = MultiLog.builder().width(width).build()) {
      return engine.query(goal).graph();
    }
  }
}
