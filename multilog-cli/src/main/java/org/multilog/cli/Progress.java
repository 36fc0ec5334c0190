package org.multilog.cli;

import java.io.IOException;
import java.util.Locale;
import org.multilog.Search;
import org.multilog.Statistics;

/** Keeps a line on the screen that says how a long search is going. */
final class Progress extends Thread {
  private static final long FIRST_DELAY_MILLISECONDS = 1000;
  private static final long PERIOD_MILLISECONDS = 250;

  private final Search search;
  private final Screen screen;

  Progress(Search search, Screen screen) {
    super("multilog-progress");
    this.search = search;
    this.screen = screen;
    setDaemon(true);
  }

  @Override
  public void run() {
    try {
      sleep(FIRST_DELAY_MILLISECONDS);
      for (Statistics before = search.statistics(); search.state() == Search.State.OPEN; ) {
        sleep(PERIOD_MILLISECONDS);
        Statistics now = search.statistics();
        screen.show(line(before, now));
        before = now;
      }
    } catch (InterruptedException | IOException e) {
      interrupt(); // The search needs no progress line.
    }
  }

  /** Empty when nothing was done, since the program may be waiting for its user to type. */
  private static String line(Statistics before, Statistics now) {
    long environments = now.environments() - before.environments();
    long work = environments > 0 ? environments : now.inferences() - before.inferences();
    if (work <= 0) {
      return "";
    }
    double millionsASecond = work * 1e3 / now.elapsed().minus(before.elapsed()).toNanos();
    return String.format(
        Locale.ROOT,
        "%d s, %s%.1f million %s a second",
        now.elapsed().toSeconds(),
        now.answers() == 0 ? "" : "answers: " + now.answers() + ", ",
        millionsASecond,
        environments > 0 ? "environments" : "inferences");
  }
}
