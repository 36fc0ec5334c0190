package org.multilog.cli.format;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.multilog.Statistics;
import org.multilog.term.Term;

/** The words of the progress line. A narrow window cuts off the last, so they matter least. */
public final class ProgressLine {
  private static final double MILLION = 1e6;
  private static final double NANOSECONDS = 1e9;

  private ProgressLine() {}

  /** Empty when nothing was done, since the program may be waiting for its user to type. */
  public static String of(Statistics before, Statistics now, Optional<Term> best) {
    long environments = now.environments() - before.environments();
    long work = environments > 0 ? environments : now.inferences() - before.inferences();
    if (work <= 0) {
      return "";
    }
    StringJoiner line = new StringJoiner(", ").add(now.elapsed().toSeconds() + " s");
    best.ifPresent(value -> line.add("best " + value));
    now.shareDone().ifPresent(share -> line.add(percentage(share) + " done"));
    if (now.answers() > 0) {
      line.add(number(now.answers()) + (now.answers() == 1 ? " answer" : " answers"));
    }
    double rate = work * NANOSECONDS / now.elapsed().minus(before.elapsed()).toNanos();
    String unit = environments > 0 ? " environments" : " inferences";
    return line.add(amount(rate) + unit + " a second").toString();
  }

  /** Rounded down, so that a search that is still running is never all done. */
  private static String percentage(double share) {
    int percent = Math.min((int) (share * 100), 99);
    return percent == 0 ? "under 1%" : "about " + percent + "%";
  }

  private static String amount(double value) {
    return value < MILLION
        ? number(Math.round(value))
        : String.format(Locale.ROOT, "%.1f million", value / MILLION);
  }

  private static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
