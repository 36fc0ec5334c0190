package org.multilog.cli.bench;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.multilog.Backend;
import org.multilog.MultiLog;
import org.multilog.Query;
import org.multilog.Search;
import org.multilog.Statistics;

/** Times queries. Every run of a goal must give the same count, on whichever back end. */
final class Stopwatch {
  /** A back end has counted wrongly. */
  static final class WrongCount extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WrongCount(String message) {
      super(message);
    }
  }

  private static final int SAMPLES = 5;

  /** The share of a measurement's time that goes to warming up. */
  private static final double WARM_UP = 0.4;

  private static final Setup REFERENCE = new Setup(Backend.SIMD, 2048, 1);

  private final String device;
  private final Map<String, Statistics> references = new HashMap<>();

  Stopwatch(String device) {
    this.device = device;
  }

  /** A run of a goal on one thread of {@code simd}. */
  Statistics reference(String goal) {
    return references.computeIfAbsent(
        goal,
        unused -> {
          try (MultiLog engine = REFERENCE.builder().build()) {
            return run(load(engine, goal));
          }
        });
  }

  /** How much of something a goal does in a second. It ends with the run that passes its time. */
  Spread rate(Setup setup, String goal, ToDoubleFunction<Statistics> amount, long nanoseconds) {
    long end = System.nanoTime() + nanoseconds;
    long expected = reference(goal).answers();
    try (MultiLog engine = setup.builder().device(device).build()) {
      Query query = load(engine, goal);
      // The warm-up stands as the only sample if it has used up the time.
      double[] rates = new double[SAMPLES];
      rates[0] = sample(query, expected, amount, (long) (nanoseconds * WARM_UP));
      int taken = 0;
      for (long left; taken < SAMPLES && (left = end - System.nanoTime()) > 0; taken++) {
        rates[taken] = sample(query, expected, amount, left / (SAMPLES - taken));
      }
      return Spread.of(Arrays.copyOf(rates, Math.max(1, taken)));
    }
  }

  private static double sample(
      Query query, long expected, ToDoubleFunction<Statistics> amount, long nanoseconds) {
    long start = System.nanoTime();
    double total = 0;
    do {
      Statistics run = run(query);
      if (run.answers() != expected) {
        throw new WrongCount(run.backend() + " counted " + run.answers() + " and not " + expected);
      }
      total += amount.applyAsDouble(run);
    } while (System.nanoTime() - start < nanoseconds);
    return total * 1e9 / (double) (System.nanoTime() - start);
  }

  private static Statistics run(Query query) {
    try (Search search = query.start()) {
      search.count();
      return search.statistics();
    }
  }

  private static Query load(MultiLog engine, String goal) {
    engine.consultResource(Stopwatch.class, "probes.pl");
    return engine.query(goal);
  }
}
