package org.multilog.bench;

import java.util.concurrent.TimeUnit;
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

/** The case studies of the parallel CoALP paper. A query includes its guardedness checks. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls load().
public class CoalpBenchmark {
  private static final int TREES = 6000;
  private static final int HEIGHT = 14;
  private static final int BALANCED_TREES = 1000;
  private static final int UNBALANCED_TREES = 2500;

  @Param({"btree", "ttree", "balanced", "unbalanced"})
  String program;

  @Param({"1", "2"})
  int threads;

  private MultiLog engine;
  private Query query;
  private long answers;

  @Setup
  public void load() {
    engine = MultiLog.builder().strategy(Strategy.COALP).threads(threads).build();
    switch (program) {
      case "btree" -> loadExample("btree(X)", TREES);
      case "ttree" -> loadExample("ttree(" + "s(".repeat(HEIGHT) + "0" + ")".repeat(HEIGHT + 1), 1);
      case "balanced" -> loadGround(GroundTrees.balanced(BALANCED_TREES), BALANCED_TREES);
      case "unbalanced" -> loadGround(GroundTrees.unbalanced(UNBALANCED_TREES), UNBALANCED_TREES);
      default -> throw new IllegalArgumentException("no program " + program);
    }
  }

  private void loadExample(String goal, long wanted) {
    query = new Workload("coalp/" + program, "paper", goal, wanted).load(engine).limit(wanted);
    answers = wanted;
  }

  private void loadGround(String source, long trees) {
    engine.consultText(source);
    query = engine.query("btree(X)");
    answers = trees;
  }

  @TearDown
  public void close() {
    engine.close();
  }

  @Benchmark
  public long derive() {
    long found = query.count();
    if (found != answers) {
      throw new IllegalStateException(program + " gave " + found + " answers");
    }
    return found;
  }
}
