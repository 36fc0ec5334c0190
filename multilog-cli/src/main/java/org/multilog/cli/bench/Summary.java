package org.multilog.cli.bench;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.multilog.cli.bench.Report.Result;

/**
 * What some results come to. Each figure is a geometric mean over the probes.
 *
 * @param score the best rate of any back end, in millions of environments a second
 * @param ratios for each back end, its best rate over that of the sequential machine, if measured
 */
record Summary(double score, Map<String, Double> ratios) {
  static final String UNIT = "environments/s";

  static Summary of(List<Result> results) {
    Map<String, Map<String, Double>> rates = bestRates(results);
    Map<String, Double> best = new LinkedHashMap<>();
    rates.values().forEach(all -> all.forEach((probe, rate) -> best.merge(probe, rate, Math::max)));
    Map<String, Double> baseline = rates.remove(Setup.SEQUENTIAL.backendName());
    Map<String, Double> ratios = new LinkedHashMap<>();
    if (baseline != null) {
      rates.forEach(
          (backend, own) -> ratios.put(backend, mean(own.values()) / mean(baseline.values())));
    }
    return new Summary(mean(best.values()) / 1e6, ratios);
  }

  /** The best median under any setup, by back end and then by probe. */
  static Map<String, Map<String, Double>> bestRates(List<Result> results) {
    Map<String, Map<String, Double>> rates = new LinkedHashMap<>();
    for (Result result : results) {
      if (result.unit().equals(UNIT)) {
        rates
            .computeIfAbsent(result.backend(), backend -> new LinkedHashMap<>())
            .merge(result.probe(), result.value().median(), Math::max);
      }
    }
    return rates;
  }

  private static double mean(Collection<Double> values) {
    double logarithm =
        values.stream().mapToDouble(Math::log).average().orElse(Double.NEGATIVE_INFINITY);
    return Math.exp(logarithm);
  }

  /** The figures in words, by topic, the score last. */
  Map<String, String> lines() {
    Map<String, String> lines = new LinkedHashMap<>();
    ratios.forEach(
        (backend, ratio) ->
            lines.put(backend, Spread.brief(ratio) + " times the sequential machine"));
    lines.put("Score", Spread.brief(score));
    return lines;
  }
}
