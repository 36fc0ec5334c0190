package org.multilog.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.Query;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Plain programs on the sequential machine. Each checks its own result in {@code run/0}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls load().
public class SequentialBenchmark {
  private static final int RUNS = 100;

  @Param({"nrev", "tak", "zebra", "derivatives", "queens"})
  String program;

  private MultiLog engine;
  private Query query;

  @Setup
  public void load() throws IOException {
    engine = MultiLog.builder().disj(Disj.OFF).build();
    try (InputStream text = getClass().getResourceAsStream("sequential/" + program + ".pl")) {
      byte[] bytes = Objects.requireNonNull(text, program).readAllBytes();
      engine.consultText(new String(bytes, StandardCharsets.UTF_8));
    }
    query = engine.query("between(1, Runs, _), run").bind("Runs", RUNS);
  }

  @TearDown
  public void close() {
    engine.close();
  }

  @Benchmark
  public long hundredRuns() {
    long runs = query.count();
    if (runs != RUNS) {
      throw new IllegalStateException(program + " succeeded " + runs + " times");
    }
    return runs;
  }
}
