package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.Search.State;

/** The ways in which a search ends are told apart, and none harms the engine. */
class SearchTest {
  private static final String SEQUENTIAL = "catch((repeat, fail), _, true)";
  private static final String IN_LANES = "catch((disj between(1, inf, X), X < 0), _, true)";

  private final CountDownLatch flushed = new CountDownLatch(1);
  private final StringWriter output =
      new StringWriter() {
        @Override
        public void flush() {
          flushed.countDown();
        }
      };
  private final MultiLog engine = MultiLog.builder().output(output).memory(16 << 20).build();

  @AfterEach
  void close() {
    engine.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aLimitIsNotTheEndOfTheAnswers(int taken) {
    Query query = engine.query("between(1, 3, _)");

    assertEnds(query.limit(2), taken, 2, State.LIMIT_REACHED);
    assertEnds(query.limit(4), taken, 3, State.EXHAUSTED);
    assertEnds(query.limit(0), 0, 0, State.LIMIT_REACHED);
  }

  private static void assertEnds(Query query, int taken, int answers, State state) {
    try (Search search = query.start()) {
      for (int i = 0; i < taken; i++) {
        search.next();
      }
      assertThat(search.count()).isEqualTo(answers - taken);
      assertThat(search.hasNext()).isFalse();
      assertThat(search.state()).isEqualTo(state);
      assertThat(search.statistics().answers()).isEqualTo(answers);
    }
  }

  @Test
  void closingRunsCleanupGoals() {
    Search search =
        engine.query("setup_call_cleanup(true, member(_, [a,b]), write(cleaned))").start();
    search.next();
    assertThat(search.mayHaveNext()).isTrue();

    search.close();

    assertThat(output).hasToString("cleaned");
    assertThat(search.state()).isEqualTo(State.CLOSED);
  }

  @ParameterizedTest
  @ValueSource(strings = {SEQUENTIAL, IN_LANES})
  void aTimeoutCannotBeCaught(String endless) {
    Search search = engine.query(endless).timeout(Duration.ofMillis(50)).start();

    assertThatExceptionOfType(TimeLimitException.class).isThrownBy(search::hasNext);
    assertThat(search.state()).isEqualTo(State.ABORTED);
    assertThat(engine.query("true").count()).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {SEQUENTIAL, IN_LANES})
  void anotherThreadCanCancel(String endless) throws InterruptedException {
    Search search = engine.query("flush_output, " + endless).start();
    CompletableFuture<Long> count = CompletableFuture.supplyAsync(search::count);
    flushed.await();

    search.cancel();

    assertThatThrownBy(count::join).hasCauseInstanceOf(CancelledException.class);
    assertThat(engine.query("true").count()).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {SEQUENTIAL, IN_LANES})
  void anInterruptCancelsAndStaysSet(String endless) {
    Query query = engine.query(endless);
    Thread.currentThread().interrupt();

    assertThatExceptionOfType(CancelledException.class).isThrownBy(query::count);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void closingTheEngineCancelsItsSearches() {
    Search search = engine.query("repeat").start();
    search.next();

    engine.close();

    assertThatExceptionOfType(CancelledException.class).isThrownBy(search::hasNext);
    assertThatIllegalStateException().isThrownBy(() -> engine.query("true"));
  }

  @Test
  void runningOutOfMemoryCanBeCaught() {
    engine.consultText("grow(N) :- M is N + 1, grow(M), M > 0.");

    assertThatExceptionOfType(ResourceException.class).isThrownBy(engine.query("grow(0)")::count);
    assertThat(engine.query("catch(grow(0), error(resource_error(_), _), true)").count()).isOne();
  }

  @Test
  void haltEndsTheQueryAndNotTheHost() {
    assertThatExceptionOfType(HaltException.class)
        .isThrownBy(engine.query("write(bye), halt(7)")::count)
        .extracting(HaltException::status)
        .isEqualTo(7);
    assertThat(output).hasToString("bye");
  }
}
