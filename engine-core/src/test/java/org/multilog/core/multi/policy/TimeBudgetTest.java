package org.multilog.core.multi.policy;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What lanes may lose, with every time given and none measured. */
class TimeBudgetTest {
  private static final long TRUST = 1000;

  private final TimeBudget budget = new TimeBudget(TRUST, false);

  @Test
  void aShortQueryRisksLittle() {
    budget.noteSequential(80, 1);
    assertThat(budget.surplus()).isEqualTo(40 + 10);
    budget.noteSequential(7920, 1);
    assertThat(budget.surplus()).isEqualTo(TRUST + 1000);
  }

  @Test
  void aGainRepaysALossButOnlyAShareOfItMayBeLostAgain() {
    budget.noteSequential(8000, 1);
    budget.noteLanes(0, 1500);
    assertThat(budget.surplus()).isEqualTo(500);
    budget.noteLanes(80_000, 500);
    assertThat(budget.surplus()).isEqualTo(2000 + 10_000);
    budget.noteLanes(0, 12_001);
    assertThat(budget.surplus()).isNegative();
  }

  @Test
  void workThatIsDoneAgainHasEarnedNothingAndHalvesTheShare() {
    budget.noteSequential(8000, 1);
    budget.noteLanes(800, 700);
    budget.noteFailure(800, 0);
    assertThat(budget.surplus()).isEqualTo(2000 + 100 - 700);
    budget.noteSequential(1600, 1);
    assertThat(budget.surplus()).isEqualTo(1400 + 100);
  }

  @Test
  void aForecastLendsItsShareUpToALimit() {
    budget.noteForecast(100, 0, 1);
    assertThat(budget.surplus()).isEqualTo(400);
    budget.noteForecast(1e30, 0, 1);
    assertThat(budget.surplus()).isEqualTo(2500);
    budget.noteForecast(1e30, 5000, 1);
    assertThat(budget.surplus()).isEqualTo(10_000);
  }
}
