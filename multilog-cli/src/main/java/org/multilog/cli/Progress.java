package org.multilog.cli;

import java.io.IOException;
import org.multilog.Search;
import org.multilog.Statistics;
import org.multilog.cli.format.ProgressLine;

/** Keeps a line on the screen that says how a long search is going. */
final class Progress extends Thread {
  private static final long FIRST_DELAY_MILLISECONDS = 750;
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
      for (Statistics before = search.statistics(); isSearching(); ) {
        sleep(PERIOD_MILLISECONDS);
        Statistics now = search.statistics();
        String line = ProgressLine.of(before, now, search.bestValue());
        // What is written after the search erases the line, so none may be drawn after that.
        synchronized (screen) {
          if (isSearching()) {
            screen.show(line);
          }
        }
        before = now;
      }
    } catch (InterruptedException | IOException e) {
      interrupt(); // The search needs no progress line.
    }
  }

  private boolean isSearching() {
    return search.state() == Search.State.OPEN;
  }
}
