package org.multilog.core.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multilog.core.region.Limits;
import org.multilog.core.term.Watch;

class TaskPoolTest {
  private static final class Interruptible implements Limits {
    private volatile boolean stopped;

    @Override
    public void poll() {
      if (stopped || Thread.currentThread().isInterrupted()) {
        stopped = true;
        throw new CancellationException();
      }
    }

    @Override
    public long memory() {
      return Long.MAX_VALUE;
    }

    @Override
    public void warn(String message) {}
  }

  private final Limits limits = new Interruptible();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void tasksMayHandOutTasksAndEachRunsOnce(int threads) {
    AtomicIntegerArray runs = new AtomicIntegerArray(100);
    try (TaskPool tasks = new TaskPool(threads, limits)) {
      tasks.forEach(10, 1, i -> tasks.forEach(10, 3, j -> runs.incrementAndGet(10 * i + j)));
    }
    for (int i = 0; i < runs.length(); i++) {
      assertThat(runs.get(i)).isOne();
    }
  }

  @Test
  void anInterruptStopsTheOtherThreadsAndWaitsForThem() {
    Thread caller = Thread.currentThread();
    Semaphore begun = new Semaphore(0);
    AtomicBoolean ended = new AtomicBoolean();
    try (TaskPool tasks = new TaskPool(2, limits)) {
      assertThatThrownBy(
              () ->
                  tasks.forEach(
                      2,
                      1,
                      index -> {
                        if (Thread.currentThread() == caller) {
                          begun.acquireUninterruptibly();
                          caller.interrupt();
                        } else {
                          begun.release();
                          pollUntilStopped(ended);
                        }
                      }))
          .isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(ended).isTrue();
    }
  }

  private void pollUntilStopped(AtomicBoolean ended) {
    try {
      while (true) {
        Watch.poll();
      }
    } finally {
      ended.set(true);
    }
  }
}
