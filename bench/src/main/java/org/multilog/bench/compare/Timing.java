package org.multilog.bench.compare;

import java.time.Duration;
import java.util.Locale;

/** A cell of the table: a time, or why there is none. Without a time, the seconds are NaN. */
record Timing(double seconds, String text) {
  static final Timing ABSENT = new Timing(Double.NaN, "");
  static final Timing FAILED = new Timing(Double.NaN, "error");
  static final Timing WRONG = new Timing(Double.NaN, "wrong count");

  static Timing of(double seconds) {
    return new Timing(seconds, String.format(Locale.ROOT, seconds < 1 ? "%.3f" : "%.2f", seconds));
  }

  /** That of a run which was stopped after so long. */
  static Timing cutOff(Duration patience) {
    return new Timing(Double.NaN, "> " + patience.toSeconds() + " (cut off)");
  }

  boolean isMeasured() {
    return !Double.isNaN(seconds);
  }
}
