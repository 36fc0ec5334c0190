package org.multilog.core.fd;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.multilog.Answer;
import org.multilog.Backend;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;
import org.multilog.Query;

/** Solves the models of {@code random_models.pl} in several ways, and by brute force. */
class RandomModelTest {
  @Test
  void everyWayOfSolvingAgreesWithBruteForce() throws URISyntaxException {
    assertNoFaults(MultiLog.builder(), 1, 600);
  }

  @Test
  void soDoLanes() throws URISyntaxException {
    assertNoFaults(MultiLog.builder().backend(Backend.SIMD).width(5), 601, 800);
  }

  private void assertNoFaults(MultiLogBuilder builder, int first, int last)
      throws URISyntaxException {
    try (MultiLog engine = builder.build()) {
      engine.consult(
          Path.of(Objects.requireNonNull(getClass().getResource("/fd/random_models.pl")).toURI()));
      Query faults = engine.query("between(First, Last, Seed), fault(Seed, Fault)");

      assertThat(faults.bind("First", first).bind("Last", last).first().map(Answer::toString))
          .isEmpty();
    }
  }
}
