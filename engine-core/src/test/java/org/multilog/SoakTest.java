package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** One engine under many threads, whose queries succeed, fail, throw or are abandoned. */
class SoakTest {
  private static final int THREADS = 32;
  private static final int QUERIES = 10_000;
  private static final int KINDS = 10;

  /** One query in so many is large enough for threads of its own, and is then abandoned. */
  private static final int LARGE_EVERY = 500;

  private static final long SLACK_BYTES = 4 << 20;
  private static final int MOST_COLLECTIONS = 600;
  private static final String PROGRAM =
      """
      :- dynamic note/1.
      :- table fibonacci/2.
      fibonacci(N, N) :- N < 2.
      fibonacci(N, F) :- N >= 2, A is N - 1, B is N - 2, fibonacci(A, G), fibonacci(B, H), F is G + H.
      pair(N, X, Y) :- disj between(1, N, X), between(X, N, Y), (X + Y) mod 2 =:= 0.
      """;

  private final AtomicInteger openGenerators = new AtomicInteger();

  @Test
  @Timeout(300)
  void everyResultIsRightAndNothingGrows() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try (MultiLog engine = MultiLog.builder().threads(2).backend(Backend.SIMD).build()) {
      engine.consultText(PROGRAM);
      engine.defineGenerator(
          "natural",
          1,
          args -> {
            openGenerators.incrementAndGet();
            return IntStream.iterate(0, n -> n + 1).onClose(openGenerators::decrementAndGet);
          });
      run(engine, pool, 0, QUERIES / 10);
      long warm = MemoryTest.liveBytes();
      long threads = threads();

      run(engine, pool, QUERIES, QUERIES);

      assertThat(threads()).isLessThanOrEqualTo(threads);
      assertThat(MemoryTest.liveBytes() - warm).isLessThan(SLACK_BYTES);
    } finally {
      pool.shutdownNow();
    }
  }

  /** Runs some queries, and waits until the collector has found the abandoned ones. */
  private void run(MultiLog engine, ExecutorService pool, int first, int count) throws Exception {
    List<Future<?>> results = new ArrayList<>();
    for (int i = first; i < first + count; i++) {
      int number = i;
      results.add(pool.submit(() -> ask(engine, number)));
    }
    for (Future<?> result : results) {
      result.get();
    }
    for (int i = 0; i < MOST_COLLECTIONS && (openGenerators.get() > 0 || hasLaneThreads()); i++) {
      MemoryTest.liveBytes();
    }
    assertThat(openGenerators).hasValue(0);
    assertThat(hasLaneThreads()).isFalse();
  }

  private static void ask(MultiLog engine, int number) {
    int size = 2 * (1 + number % 23);
    Query pairs = engine.query("pair(N, X, Y)").bind("N", size);
    switch (number % KINDS) {
      case 0 -> assertThat(pairs.count()).isEqualTo(size / 2 * (size / 2 + 1));
      case 1 ->
          assertThat(engine.query("fibonacci(30, F)").first().orElseThrow())
              .hasToString("F = 832040");
      case 2 -> assertThat(engine.query("pair(9, X, Y), X > Y").first()).isEmpty();
      case 3 ->
          assertThat(
                  catchThrowableOfType(
                          PrologException.class,
                          engine.query("pair(9, X, _), X > 4, throw(b(X, N))").bind("N", number)
                              ::count)
                      .term())
              .hasToString("b(5," + number + ")");
      case 4 ->
          assertThat(
                  engine
                      .query("atom_concat(A, '!', B)")
                      .bind("A", "text " + number)
                      .first()
                      .orElseThrow()
                      .get("B")
                      .asString())
              .isEqualTo("text " + number + "!");
      case 5 ->
          assertThat(
                  engine
                      .query("assertz(note(N)), note(N), retract(note(N))")
                      .bind("N", number)
                      .count())
              .isOne();
      case 6 ->
          assertThat(engine.query("natural(N), N > 2").stream().findFirst().orElseThrow())
              .hasToString("N = 3");
      case 7 ->
          assertThatThrownBy(engine.query("natural(N), N > 2, halt")::count)
              .isInstanceOf(HaltException.class);
      case 8 -> cancel(pairs.start());
      default ->
          abandon(number % LARGE_EVERY == KINDS - 1 ? pairs.bind("N", 20_000) : pairs, number);
    }
  }

  private static void cancel(Search search) {
    assertThat(search.next().get("Y").asInt()).isOne();
    search.cancel();
    assertThatThrownBy(search::hasNext).isInstanceOf(CancelledException.class);
  }

  private static void abandon(Query pairs, int number) {
    long skipped = number % LARGE_EVERY == KINDS - 1 ? 40_000 : 1;
    Answer answer = pairs.stream().skip(skipped).findFirst().orElseThrow();
    assertThat((answer.get("X").asInt() + answer.get("Y").asInt()) % 2).isZero();
  }

  private static long threads() {
    return Thread.getAllStackTraces().size();
  }

  private static boolean hasLaneThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().startsWith("multilog-lanes"));
  }
}
