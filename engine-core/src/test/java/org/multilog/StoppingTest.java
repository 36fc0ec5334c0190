package org.multilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A query can be stopped wherever it is. How soon is for the benchmark to say. */
@Timeout(120)
class StoppingTest {
  /** Each goal is cancelled just before it, and must not come to the write that follows it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "_ is 7 ** 1000000",
        "_ is Big * Big",
        "_ is Big mod (Big >> 100000)",
        "atom_length(Big, _)",
        "format(atom(_), '~D', [Big])",
        "length(_, 100000)",
        "length(List, _)",
        "functor(_, f, 100000)",
        "msort(List, _)",
        "copy_term(List, _)",
        "ground(List)",
        "assertz(big(List))",
        "atom_codes(Text, _)",
        "upcase_atom(Text, _)",
        "sub_atom(Text, _, _, _, b)",
        "term_to_atom(_, Text)",
        "format(atom(_), '~t~9000000|', [])",
        "term_to_atom(List, _)",
        "sleep(1000)"
      })
  void aLongBuiltinDoesNotRunToItsEnd(String goal) {
    StringWriter out = new StringWriter();
    try (MultiLog engine = MultiLog.builder().output(out).build()) {
      String data =
          "numlist(1, 50000, List), Big is 1 << 400000, format(atom(Text), '~*c', [99999, 0'a])";
      engine.consultText(
          "go :- " + data + ", _ = [List, Big, Text], cancel, " + goal + ", write(ended).");
      Search search = engine.query("go").start();
      engine.definePredicate(
          "cancel",
          0,
          args -> {
            search.cancel();
            return true;
          });

      assertThatThrownBy(search::hasNext).isInstanceOf(CancelledException.class);
      assertThat(out.toString()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Strategy.class)
  void everyStrategyHeedsEveryLimit(Strategy strategy) {
    try (MultiLog engine =
        MultiLog.builder().strategy(strategy).disj(Disj.ALL).threads(2).memory(1L << 40).build()) {
      engine.consultText("bit(0).  bit(1).  bits([]).  bits([B|Bs]) :- bit(B), bits(Bs).");
      Query endless = engine.query("bits(_)");

      assertThatThrownBy(endless.timeout(Duration.ofMillis(50))::count)
          .isInstanceOf(TimeLimitException.class);
      Thread searcher = Thread.currentThread();
      CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS).execute(searcher::interrupt);
      assertThatThrownBy(endless::count).isInstanceOf(CancelledException.class);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(engine.query("bit(_)").count()).isEqualTo(2);
    }
  }

  @Test
  void aReadThatWaitsCanBeStoppedAndLosesNoInput() throws IOException {
    try (PipedOutputStream typed = new PipedOutputStream();
        MultiLog engine = MultiLog.builder().input(new PipedInputStream(typed)).build()) {
      Query read = engine.query("read(X)");
      assertThatThrownBy(read.timeout(Duration.ofMillis(50))::first)
          .isInstanceOf(TimeLimitException.class);

      typed.write("late.\n".getBytes(StandardCharsets.UTF_8));
      typed.flush();
      assertThat(read.first().orElseThrow()).hasToString("X = late");
    }
  }

  @Test
  void loadingOneHugeClauseHeedsTheTimeout() {
    try (MultiLog engine = MultiLog.builder().timeout(Duration.ofMillis(1)).build()) {
      assertThatThrownBy(() -> engine.consultText("big([" + "a, ".repeat(3_000_000) + "a])."))
          .isInstanceOf(TimeLimitException.class);
    }
  }

  @Test
  void closingFromAnotherThreadCancels() {
    try (MultiLog engine = MultiLog.builder().build()) {
      Search search = engine.query("close_soon, repeat, fail").start();
      engine.definePredicate(
          "close_soon", 0, args -> CompletableFuture.runAsync(search::close) != null);

      assertThatThrownBy(search::hasNext).isInstanceOf(CancelledException.class);
    }
  }
}
