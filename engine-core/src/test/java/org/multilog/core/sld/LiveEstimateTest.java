package org.multilog.core.sld;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LiveEstimateTest {
  private final LiveEstimate estimate = new LiveEstimate();

  @Test
  void seesARunawayBeforeTheNextCollection() {
    estimate.update(100, false);
    estimate.update(100, true);
    assertThat(estimate.update(900, false)).isEqualTo(900);
  }

  @Test
  void doesNotCountGarbage() {
    assertThat(estimate.update(1000, false)).isZero();
    estimate.update(250, true);
    assertThat(estimate.update(1250, false)).isEqualTo(500);
  }

  @Test
  void takesAFallInUseForACollection() {
    estimate.update(100, false);
    estimate.update(100, true);
    estimate.update(900, false);
    estimate.update(50, false);
    assertThat(estimate.update(900, false)).isEqualTo(50);
  }
}
