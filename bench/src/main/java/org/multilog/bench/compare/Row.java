package org.multilog.bench.compare;

import java.util.Comparator;
import java.util.Map;
import org.multilog.examples.Workload;

/** The times of the contenders on one workload. */
record Row(Workload workload, Map<Contender, Timing> timings) {
  Timing of(Contender contender) {
    return timings.getOrDefault(contender, Timing.ABSENT);
  }

  /** The fastest other Prolog, which is one that was cut off only if none finished. */
  Timing peer() {
    return timings.entrySet().stream()
        .filter(entry -> entry.getKey().isOtherProlog())
        .map(Map.Entry::getValue)
        .min(Comparator.comparingDouble(Timing::seconds))
        .orElse(Timing.ABSENT);
  }

  /** How many times as fast as a rival MultiLog is: at least, if that was cut off. Or else NaN. */
  double against(Timing rival) {
    Timing own = of(Contender.MULTILOG);
    return own.isMeasured() ? rival.seconds() / own.seconds() : Double.NaN;
  }

  double speedUp() {
    return against(peer());
  }
}
