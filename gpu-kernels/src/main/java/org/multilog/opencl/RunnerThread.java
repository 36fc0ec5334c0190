package org.multilog.opencl;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.term.Watch;
import org.multilog.opencl.driver.DriverGate;

/**
 * A runner that works on a thread of its own. Nothing can interrupt a driver that is starting or
 * building a kernel, so a query that must stop leaves that thread to wait for it and to tidy up.
 */
final class RunnerThread implements LaneBackend.Runner {
  private final ExecutorService thread = Executors.newSingleThreadExecutor(DriverGate::newThread);
  private CompletableFuture<?> last = CompletableFuture.completedFuture(true);
  private volatile LaneBackend.@Nullable Runner runner;

  RunnerThread(Supplier<LaneBackend.Runner> opener) {
    try {
      Watch.result(submit(() -> runner = opener.get()));
    } catch (RuntimeException | Error failure) {
      close();
      throw failure;
    }
  }

  @Override
  public void run(LaneProgram program, int[][] inputs, int[][] outputs, int lanes, Heap heap) {
    Watch.result(
        submit(
            () -> {
              Objects.requireNonNull(runner).run(program, inputs, outputs, lanes, heap);
              return outputs;
            }));
  }

  private <R> CompletableFuture<R> submit(Supplier<R> work) {
    CompletableFuture<R> result =
        CompletableFuture.supplyAsync(() -> DriverGate.inside(work), thread);
    last = result;
    return result;
  }

  /** Frees the device and the thread: now, unless they are still busy for a query that stopped. */
  @Override
  public void close() {
    if (thread.isShutdown()) {
      return;
    }
    boolean idle = last.isDone();
    CompletableFuture<Boolean> closed = submit(this::release);
    thread.shutdown();
    // Even when idle it may have to wait for a build of another's, and a stopped query does not.
    try {
      if (idle) {
        Watch.result(closed);
      }
    } catch (RuntimeException failure) {
      // Otherwise the query is stopping. Its bounds stay exceeded, so whoever looks next ends it.
      if (closed.isCompletedExceptionally()) {
        throw failure;
      }
    }
  }

  private boolean release() {
    LaneBackend.Runner made = runner;
    if (made != null) {
      made.close();
    }
    return true;
  }
}
