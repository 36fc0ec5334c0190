package org.multilog.core.coalp;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Limits;

/**
 * The threads of one query, started when first needed. Whoever hands out work does it too, and
 * waits only for tasks that another thread has begun, so a task may hand out work in turn.
 */
final class Crew implements AutoCloseable {
  final Limits limits;

  private final int helpers;
  private @Nullable ExecutorService pool;
  private boolean closed;

  Crew(int threads, Limits limits) {
    this.helpers = threads - 1;
    this.limits = limits;
  }

  /**
   * Does the work for each index below a count, so many to a task, and returns when all is done.
   */
  void forEach(int count, int perTask, IntConsumer work) {
    if (helpers == 0 || count <= perTask) {
      run(0, count, work);
      return;
    }
    Round round = new Round(count, perTask, work);
    recruit(round, Math.min(helpers, round.tasks - 1));
    round.run();
    round.await();
  }

  private void run(int from, int to, IntConsumer work) {
    for (int i = from; i < to; i++) {
      limits.poll();
      work.accept(i);
    }
  }

  private synchronized void recruit(Round round, int wanted) {
    if (closed) {
      return;
    }
    if (pool == null) {
      pool = Executors.newFixedThreadPool(helpers, Crew::newThread);
    }
    for (int i = 0; i < wanted; i++) {
      pool.execute(round);
    }
  }

  private static Thread newThread(Runnable body) {
    Thread thread = new Thread(body, "multilog-coalp");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (pool != null) {
      pool.shutdown();
    }
  }

  /** The tasks of one call of {@link #forEach}. After a failure the rest are skipped. */
  private final class Round implements Runnable {
    private final int count;
    private final int perTask;
    private final int tasks;
    private final IntConsumer work;
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final CountDownLatch unfinished;

    Round(int count, int perTask, IntConsumer work) {
      this.count = count;
      this.perTask = perTask;
      this.tasks = (count + perTask - 1) / perTask;
      this.work = work;
      this.unfinished = new CountDownLatch(tasks);
    }

    @Override
    public void run() {
      for (int task = claimed.getAndIncrement(); task < tasks; task = claimed.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            Crew.this.run(task * perTask, Math.min(count, (task + 1) * perTask), work);
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        } finally {
          unfinished.countDown();
        }
      }
    }

    void await() {
      try {
        unfinished.await();
      } catch (InterruptedException e) {
        // The limits turn an interrupt into the end of the query, for the other threads too.
        Thread.currentThread().interrupt();
        limits.poll();
      }
      if (failure.get() instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure.get() instanceof Error error) {
        throw error;
      }
    }
  }
}
