package org.multilog.bench.compare;

import java.util.Map;
import org.multilog.examples.Workload;

/** The times of the contenders on one workload. */
record Row(Workload workload, Map<Contender, Timing> timings) {
  Timing of(Contender contender) {
    return timings.getOrDefault(contender, Timing.ABSENT);
  }

  /**
   * How many times as fast as the fastest other Prolog MultiLog is, or NaN if either is missing.
   */
  double speedUp() {
    return timings.entrySet().stream()
            .filter(entry -> entry.getKey().isOtherProlog() && entry.getValue().isMeasured())
            .mapToDouble(entry -> entry.getValue().seconds())
            .min()
            .orElse(Double.NaN)
        / of(Contender.MULTILOG).seconds();
  }

  /** How many times as fast as C MultiLog is, or NaN. */
  double againstC() {
    return of(Contender.C).seconds() / of(Contender.MULTILOG).seconds();
  }
}
