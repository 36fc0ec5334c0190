package org.multilog.bench;

import org.multilog.Backend;
import org.multilog.Disj;
import org.multilog.MultiLogBuilder;
import org.multilog.examples.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** The example searches. Override any parameter with {@code -p}, as in {@code -p disj=OFF}. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class QueryBenchmark extends EngineBenchmark {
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

  @Override
  MultiLogBuilder configure(MultiLogBuilder builder) {
    return builder.backend(backend).disj(disj).threads(threads);
  }

  @Override
  Problem problem() {
    return Problem.of(Workload.named(program, size));
  }

  /** Builds every answer, in order. */
  @Benchmark
  public long stream() {
    try (var answers = query.stream()) {
      return checked(answers.count());
    }
  }
}
