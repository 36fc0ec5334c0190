package org.multilog.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.multilog.examples.PackingSoak.Reading;

class PackingServiceTest {
  private static final int SLACK_KIB = 4096;

  @Test
  @Timeout(120)
  void everyAnswerFitsOneEditionAndNothingGrows() throws Exception {
    try (PackingSoak soak = new PackingSoak(Duration.ZERO, Duration.ofMillis(1))) {
      Reading warm = after(soak, 500);
      Reading last = after(soak, warm.answers() + 3000);

      assertThat(last.wrong()).isZero();
      assertThat(last.overtaken()).isPositive();
      assertThat(last.heapKib()).isLessThan(warm.heapKib() + SLACK_KIB);
      assertThat(last.threads()).isLessThanOrEqualTo(warm.threads() + 1);
      assertThat(last.files()).isLessThanOrEqualTo(warm.files() + 2);
    }
  }

  private static Reading after(PackingSoak soak, long answers) throws Exception {
    Reading reading = soak.read();
    while (reading.answers() < answers) {
      reading = soak.read();
    }
    return reading;
  }
}
