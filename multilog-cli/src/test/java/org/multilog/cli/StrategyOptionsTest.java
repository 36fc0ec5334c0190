package org.multilog.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.cli.Outcome.solve;

import org.junit.jupiter.api.Test;

class StrategyOptionsTest {
  private static final String SHOP =
      Outcome.ROOT.resolve("multilog-examples/programs/unit/shop.pl").toString();

  @Test
  void statisticsCountTheMessagesOnEachChannel() {
    Outcome outcome = solve("offer(_, _)", SHOP, "--strategy", "unit", "--count", "--stats");

    assertThat(outcome.out()).isEqualTo("2\n");
    assertThat(outcome.err())
        .contains("\"counts\":{", "\"channel(supplier,price(fruit(_),_),shop)\":3");
  }

  @Test
  void aWarningDoesNotFailTheCheck() {
    Outcome outcome = Outcome.of("check", SHOP, "--strategy", "unit");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.err()).contains("shop.pl:11:1: warning: the goal price(_,_) may lose");
  }

  @Test
  void aRefusalIsAnError() {
    assertThat(solve("write(a)", "--strategy", "unit"))
        .extracting(Outcome::status, Outcome::out)
        .containsExactly(ExitStatus.ERROR, "");
  }

  @Test
  void graphPrintsDot() {
    assertThat(Outcome.of("graph", SHOP, "-q", "offer(_, _)", "--strategy", "unit").out())
        .startsWith("digraph")
        .contains("\"supplier\" -> \"shop\"");
  }

  @Test
  void stepsBelongToCoalp() {
    assertThat(solve("true", "--strategy", "unit", "--steps", "3").err())
        .contains("--steps needs --strategy coalp");
  }
}
