package org.multilog.bench;

import java.util.concurrent.TimeUnit;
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

/** Fills tables from nothing on a warm engine, and counts their answers. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls load().
public class TablingBenchmark {
  @Param({"closure", "same_generation", "independent"})
  String problem;

  @Param({"1", "2"})
  int threads;

  private Workload workload;
  private MultiLog engine;
  private Query query;

  @Setup
  public void load() {
    workload =
        switch (problem) {
          case "closure" -> reachability("connected(800, _, _)", 640_000);
          case "same_generation" -> reachability("cousins(1023, _, _)", 349_525);
          case "independent" -> reachability("orbits(200, _, _)", 200);
          default -> throw new IllegalArgumentException("no problem " + problem);
        };
    engine = MultiLog.builder().threads(threads).build();
    query = workload.load(engine);
  }

  @TearDown
  public void close() {
    engine.close();
  }

  @Benchmark
  public long evaluate() {
    long answers = query.count();
    if (answers != workload.answers()) {
      throw new IllegalStateException(workload + " gave " + answers + " answers");
    }
    return answers;
  }

  private static Workload reachability(String goal, long answers) {
    return new Workload("reachability", "small", "abolish_all_tables, " + goal, answers);
  }
}
