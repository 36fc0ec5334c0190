package org.multilog.cli.bench;

import java.util.Arrays;
import java.util.Locale;

/** The least, the median and the most of repeated measurements. */
record Spread(double least, double median, double most) {
  private static final String[] PREFIXES = {"", "k", "M", "G", "T"};

  static Spread of(double... samples) {
    double[] sorted = samples.clone();
    Arrays.sort(sorted);
    return new Spread(sorted[0], sorted[sorted.length / 2], sorted[sorted.length - 1]);
  }

  /** A number to three digits, such as {@code 12.3M}. */
  static String brief(double value) {
    int prefix = 0;
    double scaled = value;
    while (scaled >= 999.5 && prefix < PREFIXES.length - 1) {
      scaled /= 1000;
      prefix++;
    }
    return String.format(Locale.ROOT, "%.3g%s", scaled, PREFIXES[prefix]);
  }

  @Override
  public String toString() {
    return brief(median) + " (" + brief(least) + " to " + brief(most) + ")";
  }
}
