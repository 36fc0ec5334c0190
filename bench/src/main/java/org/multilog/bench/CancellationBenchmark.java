package org.multilog.bench;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.multilog.CancelledException;
import org.multilog.Disj;
import org.multilog.MultiLog;
import org.multilog.Search;
import org.multilog.examples.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The time from cancelling a busy search to its exception. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Measurement(iterations = 20)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls startSearch().
public class CancellationBenchmark {
  private static final long HEAD_START_MILLISECONDS = 200;

  @Param({"AUTO", "OFF"})
  Disj disj;

  private MultiLog engine;
  private Search search;
  private CompletableFuture<Long> outcome;

  @Setup(Level.Iteration)
  public void startSearch() throws InterruptedException {
    engine = MultiLog.builder().disj(disj).build();
    engine.consultText(Workload.named("queens", "large").source());
    search = engine.query("queens(30, _)").start();
    outcome = CompletableFuture.supplyAsync(search::count);
    Thread.sleep(HEAD_START_MILLISECONDS);
  }

  @Benchmark
  public void cancel() {
    search.cancel();
    Throwable failure = outcome.handle((answers, thrown) -> thrown).join();
    if (failure == null || !(failure.getCause() instanceof CancelledException)) {
      throw new IllegalStateException("the search was not cancelled", failure);
    }
  }

  @TearDown(Level.Iteration)
  public void close() {
    engine.close();
  }
}
