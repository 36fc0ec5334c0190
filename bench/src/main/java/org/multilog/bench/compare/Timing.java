package org.multilog.bench.compare;

import java.time.Duration;
import java.util.Locale;

/**
 * A cell of the table: a time, or why there is none. The seconds are NaN if nothing is known, and
 * the least that it could be if the run was cut off.
 */
record Timing(double seconds, boolean isCutOff, String text) {
  static final Timing ABSENT = new Timing(Double.NaN, false, "");
  static final Timing FAILED = new Timing(Double.NaN, false, "error");
  static final Timing WRONG = new Timing(Double.NaN, false, "wrong count");

  static Timing of(double seconds) {
    return new Timing(
        seconds, false, String.format(Locale.ROOT, seconds < 1 ? "%.3f" : "%.2f", seconds));
  }

  /** That of a run which was stopped after so long. */
  static Timing cutOff(Duration patience) {
    return new Timing(patience.toSeconds(), true, "> " + patience.toSeconds() + " (cut off)");
  }

  boolean isMeasured() {
    return !isCutOff && !Double.isNaN(seconds);
  }
}
