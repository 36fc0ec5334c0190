package org.multilog.cli;

import java.util.ArrayList;
import java.util.List;
import org.multilog.Answer;
import org.multilog.Search;
import org.multilog.TimeLimitException;
import org.multilog.cli.format.AnswerPrinter;

/** Prints what a search for the best answers has found, if it is stopped before it knows them. */
final class BestSoFar implements Runnable {
  private final Search search;
  private final AnswerPrinter printer;
  private final Console console;
  private boolean settled;

  BestSoFar(Search search, AnswerPrinter printer, Console console) {
    this.search = search;
    this.printer = printer;
    this.console = console;
  }

  /** Waits for the search to know its best answers, which are left for the caller to print. */
  List<Answer> await() {
    try {
      List<Answer> best = new ArrayList<>();
      search.forEachRemaining(best::add);
      return best;
    } catch (TimeLimitException stop) {
      run();
      throw stop;
    } finally {
      settle();
    }
  }

  /** Prints at most once, whichever thread comes first: the search's, the watchdog or Ctrl-C's. */
  @Override
  public synchronized void run() {
    if (settled) {
      return;
    }
    settle();
    List<Answer> best = search.bestSoFar();
    if (best.isEmpty()) {
      console.printError("multilog: stopped early, before any answer");
    } else {
      printer.printAll(best.iterator());
      console.printError("multilog: stopped early: these are the best answers so far");
    }
  }

  private synchronized void settle() {
    settled = true;
  }
}
