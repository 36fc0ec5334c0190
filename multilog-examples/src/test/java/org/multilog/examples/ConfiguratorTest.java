package org.multilog.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.multilog.examples.Configurator.Build;
import org.multilog.examples.Configurator.Kind;

class ConfiguratorTest {
  private final Configurator shop = new Configurator(Configurator.sampleCatalogue());

  @AfterEach
  void close() {
    shop.close();
  }

  @Test
  void aChoiceNarrowsTheOthers() {
    Map<Kind, String> card = Map.of(Kind.GRAPHICS, "card");

    assertThat(shop.count(Map.of())).isEqualTo(9);
    assertThat(shop.count(card)).isEqualTo(3);
    assertThat(shop.options(Kind.BOARD, card)).containsExactly("full board");
    assertThat(shop.options(Kind.SUPPLY, card)).containsExactly("600 W", "850 W");
  }

  @Test
  void theCheapestBuildHasEnoughPower() {
    assertThat(shop.cheapest(Map.of(Kind.PROCESSOR, "16 cores")))
        .contains(new Build(List.of("full board", "16 cores", "64 GB", "card", "850 W"), 1610));
  }

  @Test
  void partsThatDoNotGoTogetherLeaveNothing() {
    Map<Kind, String> clash = Map.of(Kind.BOARD, "compact board", Kind.MEMORY, "64 GB");

    assertThat(shop.cheapest(clash)).isEmpty();
    assertThat(shop.options(Kind.SUPPLY, clash)).isEmpty();
  }
}
