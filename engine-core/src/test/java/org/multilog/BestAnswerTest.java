package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Queries that minimize or maximize. */
class BestAnswerTest {
  private final MultiLog engine = MultiLog.builder().build();
  private final Query pairs = engine.query("between(1, N, A), between(1, N, B)").bind("N", 300);

  @AfterEach
  void close() {
    engine.close();
  }

  private static String pair(Answer answer) {
    return answer.get("A") + "-" + answer.get("B");
  }

  @Test
  void aTieGoesToTheFirstAnswer() {
    Query nearest = pairs.minimize("abs(A * B - 391)");
    assertThat(nearest.first().map(BestAnswerTest::pair)).contains("17-23");
    assertThat(nearest.count()).isOne();
  }

  @Test
  void aLimitGivesTheBestSoManyInOrder() {
    assertThat(pairs.limit(3).maximize("A + B - N").stream().map(BestAnswerTest::pair))
        .containsExactly("300-300", "299-300", "300-299");
  }

  @Test
  void aGoalWithoutAnswersHasNoBest() {
    assertThat(engine.query("member(X, [])").maximize("X").first()).isEmpty();
  }

  @Test
  void theExpressionMustBeArithmeticOverTheGoal() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pairs.minimize("A + Cost"))
        .withMessageContaining("Cost");
    assertThatThrownBy(() -> pairs.minimize("A + cost").first())
        .isInstanceOf(PrologException.class);
  }

  @Test
  void theBestSoFarOutlastsATimeout() {
    Query endless = engine.query("between(1, inf, X)").minimize("abs(X - 3)").limit(2);
    try (Search search = endless.timeout(Duration.ofSeconds(1)).start()) {
      assertThatThrownBy(search::hasNext).isInstanceOf(MultiLogException.class);
      assertThat(search.bestSoFar())
          .map(answer -> answer.get("X").toString())
          .containsExactly("3", "2");
      assertThat(search.bestValue().orElseThrow()).hasToString("0");
    }
  }
}
