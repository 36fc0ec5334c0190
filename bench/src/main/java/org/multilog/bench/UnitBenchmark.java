package org.multilog.bench;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.Query;
import org.multilog.Strategy;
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

/** Unit resolution on a warm engine. {@code -p disj=OFF} keeps joins out of the lanes. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls load().
public class UnitBenchmark {
  private static final Map<String, Workload> WORKLOADS =
      Map.of(
          "surjections", new Workload("unit/surjections", "small", "surj(30, 10, X)", 1),
          "networks", new Workload("unit/networks", "small", "round_trip(300, X)", 300),
          "circles", new Workload("unit/circles", "small", "on_circle(3000, X, Y)", 938));

  @Param({"surjections", "networks", "circles"})
  String program;

  @Param("AUTO")
  Disj disj;

  @Param({"1", "2"})
  int threads;

  private Workload workload;
  private MultiLog engine;
  private Query query;

  @Setup
  public void load() {
    workload = Objects.requireNonNull(WORKLOADS.get(program), program);
    engine = MultiLog.builder().strategy(Strategy.UNIT).disj(disj).threads(threads).build();
    query = workload.load(engine);
  }

  @TearDown
  public void close() {
    engine.close();
  }

  /** Derives all answers from nothing: no query keeps anything for the next. */
  @Benchmark
  public long count() {
    long answers = query.count();
    if (answers != workload.answers()) {
      throw new IllegalStateException(workload + " gave " + answers + " answers");
    }
    return answers;
  }
}
