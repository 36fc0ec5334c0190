package org.multilog.cli.bench;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.Query;
import org.multilog.Search;
import org.multilog.Statistics;

/** Times queries. Every run is checked against the count of the sequential machine. */
final class Stopwatch {
  private static final int SAMPLES = 5;

  /** The share of a measurement's time that goes to warming up. */
  private static final double WARM_UP = 0.4;

  private final String device;
  private final long nanoseconds;
  private final Map<String, Long> counts = new HashMap<>();

  /** Makes a stopwatch that spends about so long on each measurement. */
  Stopwatch(String device, long nanoseconds) {
    this.device = device;
    this.nanoseconds = nanoseconds;
  }

  /** How much of something a goal does in a second. */
  Spread rate(Setup setup, String goal, ToDoubleFunction<Statistics> amount) {
    long expected = counts.computeIfAbsent(goal, Stopwatch::countSequentially);
    try (MultiLog engine =
        MultiLog.builder()
            .backend(setup.backend())
            .device(device)
            .width(setup.width())
            .threads(setup.threads())
            .disj(Disj.ANNOTATED)
            .build()) {
      Query query = load(engine, goal);
      sample(query, expected, amount, nanoseconds * WARM_UP);
      double[] rates = new double[SAMPLES];
      for (int i = 0; i < SAMPLES; i++) {
        rates[i] = sample(query, expected, amount, nanoseconds * (1 - WARM_UP) / SAMPLES);
      }
      return Spread.of(rates);
    }
  }

  private static double sample(
      Query query, long expected, ToDoubleFunction<Statistics> amount, double nanoseconds) {
    long start = System.nanoTime();
    double total = 0;
    do {
      try (Search search = query.start()) {
        long answers = search.count();
        if (answers != expected) {
          throw new IllegalStateException(
              search.statistics().backend() + " counted " + answers + " and not " + expected);
        }
        total += amount.applyAsDouble(search.statistics());
      }
    } while (System.nanoTime() - start < nanoseconds);
    return total * 1e9 / (double) (System.nanoTime() - start);
  }

  private static long countSequentially(String goal) {
    try (MultiLog engine = MultiLog.builder().disj(Disj.OFF).build()) {
      return load(engine, goal).count();
    }
  }

  private static Query load(MultiLog engine, String goal) {
    engine.consultResource(Stopwatch.class, "probes.pl");
    return engine.query(goal);
  }
}
