package org.multilog.bench;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.Writer;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.multilog.Backend;
import org.multilog.BackendException;
import org.multilog.CancelledException;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;
import org.multilog.Search;
import org.multilog.Strategy;
import org.multilog.examples.Workload;

/**
 * Measures the time from cancelling a search to its exception, for many kinds of search, and checks
 * that the engine then answers the next query. It reports the worst time, which JMH would average
 * away, and ends with status 1 if one is above the promise. A pause of the garbage collector stops
 * every thread, and is reported apart. An argument picks kinds by name.
 */
public final class Cancellations {
  private static final long PROMISED_MILLIS = 200;

  /** When a search is cancelled: while it warms up, and twice when it is under way. */
  private static final long[] HEAD_STARTS_MILLIS = {30, 250, 700};

  private static final String PROGRAM =
      """
      forever :- forever.
      again(Goal) :- repeat, call(Goal), fail.
      double(0, T, T) :- !.
      double(N, T, U) :- M is N - 1, double(M, f(T, T), U).
      shuffled(N, L) :- findall(X, (between(1, N, I), X is I * 7919 mod 1000003), L).
      :- table path/2.
      path(X, Y) :- between(1, 3, D), Y is (X * 7 + D) mod 20011.
      path(X, Z) :- path(X, Y), path(Y, Z).
      """;

  private static final String PURE_PROGRAM =
      """
      bit(0).  bit(1).
      tree(empty).  tree(tree(L, B, R)) :- tree(L), bit(B), tree(R).
      """;

  private static final String QUEENS = Workload.named("queens", "large").source();
  private static final String SEARCH = "queens(24, _)";

  private record Kind(
      String name, UnaryOperator<MultiLogBuilder> settings, String program, String goal) {}

  private record Latency(long millis, long pausedMillis) {}

  private Cancellations() {}

  /** Prints a row for each kind of search. */
  public static void main(String[] args) throws InterruptedException, IOException {
    long worst = 0;
    System.out.println(
        "| Search | Cancel, worst ms | Interrupt, ms | Longest pause besides, ms |\n|---|---|---|---|");
    for (Kind kind : kinds()) {
      if (args.length == 0 || kind.name().contains(args[0])) {
        worst = Math.max(worst, report(kind));
      }
    }
    System.out.println("\nThe worst of all is " + worst + " ms. Each next query was answered.");
    System.exit(worst <= PROMISED_MILLIS ? 0 : 1);
  }

  private static List<Kind> kinds() {
    return List.of(
        new Kind("sequential", engine -> engine.disj(Disj.OFF), QUEENS, SEARCH),
        new Kind(
            "simd, one thread", engine -> engine.backend(Backend.SIMD).threads(1), QUEENS, SEARCH),
        new Kind("simd, all threads", engine -> engine.backend(Backend.SIMD), QUEENS, SEARCH),
        new Kind("scalar", engine -> engine.backend(Backend.SCALAR), QUEENS, SEARCH),
        new Kind("opencl, first use", engine -> engine.backend(Backend.OPENCL), QUEENS, SEARCH),
        new Kind("opencl, again", engine -> engine.backend(Backend.OPENCL), QUEENS, SEARCH),
        new Kind("coalp", engine -> engine.strategy(Strategy.COALP), PURE_PROGRAM, "tree(_)"),
        new Kind("unit", engine -> engine.strategy(Strategy.UNIT), PURE_PROGRAM, "tree(_)"),
        plain("tabling", "path(0, _)"),
        plain("a loop", "forever"),
        plain(
            "a builtin in each lane",
            "disj between(1, inf, N), M is 200000 + N mod 2, length(L, M), L == []"),
        plain("a power", "again(_ is 7 ** 1400000)"),
        plain("a division", "X is 1 << 4000000, Y is (1 << 2000000) - 1, again(_ is X // Y)"),
        plain("digits", "X is 1 << 4000000, again(atom_length(X, _))"),
        plain("length/2", "again(length(_, 1000000))"),
        plain("msort/2", "shuffled(300000, L), again(msort(L, _))"),
        plain("copy_term/2", "length(L, 300000), again(copy_term(L, _))"),
        plain(
            "text",
            "format(atom(A), '~*c', [3000000, 0'a]), again((upcase_atom(A, B), atom_codes(B, _)))"),
        plain(
            "a text search",
            "format(atom(A), '~*c', [900000, 0'a]), format(atom(B), '~*cb', [400000, 0'a]), again(sub_atom(A, _, _, _, B))"),
        plain("a column of format/2", "again(format('~t~16000000|'))"),
        plain("writing", "double(24, a, T), again(write(T))"),
        plain("parsing", "numlist(1, 300000, L), term_to_atom(L, A), again(term_to_atom(_, A))"),
        plain("waiting for input", "read(_)"),
        plain("sleep/1", "sleep(1000)"));
  }

  private static Kind plain(String name, String goal) {
    return new Kind(name, engine -> engine, PROGRAM, goal);
  }

  private static long report(Kind kind) throws InterruptedException, IOException {
    // The garbage of one kind is not to be collected in the time of the next.
    System.gc();
    try (PipedOutputStream silence = new PipedOutputStream();
        MultiLog engine =
            kind.settings()
                .apply(MultiLog.builder())
                .input(new PipedInputStream(silence))
                .output(Writer.nullWriter())
                .build()) {
      engine.consultText(kind.program());
      engine.consultText("next(1).  next(2).");
      long cancelled = 0;
      long paused = 0;
      for (long headStart : HEAD_STARTS_MILLIS) {
        Latency latency = latency(engine, kind, headStart, /* interrupt= */ false);
        cancelled = Math.max(cancelled, latency.millis());
        paused = Math.max(paused, latency.pausedMillis());
      }
      Latency last = latency(engine, kind, HEAD_STARTS_MILLIS[1], /* interrupt= */ true);
      long interrupted = last.millis();
      System.out.printf(
          "| %s | %d | %d | %d |%n",
          kind.name(), cancelled, interrupted, Math.max(paused, last.pausedMillis()));
      return Math.max(cancelled, interrupted);
    } catch (BackendException missing) {
      System.out.println(
          "| " + kind.name() + " | not measured: " + missing.getMessage() + " | | |");
      return 0;
    }
  }

  private static Latency latency(MultiLog engine, Kind kind, long headStart, boolean interrupt)
      throws InterruptedException {
    try (Search search = engine.query(kind.goal()).start()) {
      FutureTask<Long> outcome = new FutureTask<>(search::count);
      Thread searcher = new Thread(outcome);
      searcher.start();
      Thread.sleep(headStart);
      long pausedBefore = pausedMillis();
      long start = System.nanoTime();
      if (interrupt) {
        searcher.interrupt();
      } else {
        search.cancel();
      }
      requireCancelled(outcome, kind);
      long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      long paused = Math.min(millis, pausedMillis() - pausedBefore);
      if (engine.query("next(_)").count() != 2) {
        throw new IllegalStateException("a wrong answer after " + kind.name());
      }
      return new Latency(millis - paused, paused);
    }
  }

  private static long pausedMillis() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
        .sum();
  }

  private static void requireCancelled(FutureTask<Long> outcome, Kind kind)
      throws InterruptedException {
    try {
      throw new IllegalStateException(kind.name() + " ended with " + outcome.get() + " answers");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof BackendException missing) {
        throw missing;
      }
      if (!(failure.getCause() instanceof CancelledException)) {
        throw new IllegalStateException(kind.name() + " was not cancelled", failure);
      }
    }
  }
}
