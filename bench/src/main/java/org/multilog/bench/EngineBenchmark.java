package org.multilog.bench;

import java.util.concurrent.TimeUnit;
import org.multilog.MultiLog;
import org.multilog.MultiLogBuilder;
import org.multilog.Query;
import org.multilog.examples.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** One query on a warm engine. A subclass chooses the engine and the query from its parameters. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls load() first.
public abstract class EngineBenchmark {
  /** A program's text, a goal, and how many answers it has. */
  record Problem(String source, String goal, long answers) {
    static Problem of(Workload workload) {
      return new Problem(workload.source(), workload.goal(), workload.answers());
    }

    static Problem ofExample(String program, String goal, long answers) {
      return of(new Workload(program, "small", goal, answers));
    }
  }

  Query query;
  private MultiLog engine;
  private Problem problem;

  abstract MultiLogBuilder configure(MultiLogBuilder builder);

  abstract Problem problem();

  /** The query to time, given that of the whole goal. */
  Query prepare(Query whole) {
    return whole;
  }

  @Setup
  public void load() {
    problem = problem();
    engine = configure(MultiLog.builder()).build();
    engine.consultText(problem.source());
    query = prepare(engine.query(problem.goal()));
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

  final long checked(long answers) {
    if (answers != problem.answers()) {
      throw new IllegalStateException(
          problem.goal() + " gave " + answers + " answers, not " + problem.answers());
    }
    return answers;
  }
}
