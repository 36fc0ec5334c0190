package org.multilog.bench;

import java.util.concurrent.TimeUnit;
import org.multilog.Backend;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.Query;
import org.multilog.examples.Workload;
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

/**
 * Whole queries on a warm engine. Override any parameter with {@code -p}, as in {@code -p
 * disj=OFF}.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls load().
public class QueryBenchmark {
  @Param({
    "queens",
    "palindromes",
    "cryptarithm",
    "triples",
    "costas",
    "golomb",
    "knights",
    "knapsack",
    "sat",
    "collatz",
    "countdown",
    "tilings"
  })
  String program;

  @Param("small")
  String size;

  @Param({"SIMD", "SCALAR"})
  Backend backend;

  @Param("AUTO")
  Disj disj;

  @Param("1")
  int threads;

  private Workload workload;
  private MultiLog engine;
  private Query query;

  @Setup
  public void load() {
    workload = Workload.named(program, size);
    engine = MultiLog.builder().backend(backend).disj(disj).threads(threads).build();
    query = workload.load(engine);
  }

  @TearDown
  public void close() {
    engine.close();
  }

  /** Counts the answers without building them. */
  @Benchmark
  public long count() {
    return checked(query.count());
  }

  /** Builds every answer, in order. */
  @Benchmark
  public long stream() {
    try (var answers = query.stream()) {
      return checked(answers.count());
    }
  }

  private long checked(long answers) {
    if (answers != workload.answers()) {
      throw new IllegalStateException(workload + " gave " + answers + " answers");
    }
    return answers;
  }
}
