package org.multilog.core.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.multilog.LoadException;
import org.multilog.MultiLog;
import org.multilog.Strategy;

class PurityTest {
  @ParameterizedTest
  @EnumSource(names = {"UNIT", "COALP"})
  void anAnswerModeIsRefusedAndAPlainTableIsNot(Strategy strategy) {
    try (MultiLog engine = MultiLog.builder().strategy(strategy).build()) {
      engine.consultText(
          """
          :- table cost/1, least(min).
          cost(2). cost(1).
          least(X) :- cost(X).
          both(X, Y) :- cost(X) & least(Y).
          """);
      assertThat(engine.query("cost(_)").count()).isEqualTo(2);
      for (String goal : new String[] {"least(_)", "both(_, _)"}) {
        assertThatThrownBy(() -> engine.query(goal).count())
            .isInstanceOf(LoadException.class)
            .hasMessageContaining("cannot run least/1, whose table has an answer mode");
      }
    }
  }
}
