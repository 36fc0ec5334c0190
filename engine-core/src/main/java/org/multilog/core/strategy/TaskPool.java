package org.multilog.core.strategy;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Daemons;
import org.multilog.core.region.Limits;
import org.multilog.core.term.Watch;

/**
 * The threads of one query, started when first needed. Whoever hands out work does it too, and
 * waits only for tasks that another thread has begun, so a task may hand out work in turn.
 */
public final class TaskPool implements AutoCloseable {
  /** Idle threads end by themselves, so a search that is abandoned leaves none behind. */
  private static final int IDLE_SECONDS = 1;

  private final Limits limits;
  private final int helpers;
  private @Nullable ThreadPoolExecutor pool;
  private boolean closed;

  public TaskPool(int threads, Limits limits) {
    this.helpers = threads - 1;
    this.limits = limits;
  }

  public Limits limits() {
    return limits;
  }

  /**
   * Does the work for each index below a count, so many to a task. After a failure the tasks not
   * yet begun are skipped. However it ends, none is still running.
   */
  public void forEach(int count, int perTask, IntConsumer work) {
    if (helpers == 0 || count <= perTask) {
      run(0, count, work);
      return;
    }
    Round round = new Round(count, perTask, work);
    recruit(round, Math.min(helpers, round.tasks - 1));
    round.run();
    round.await();
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (pool != null) {
      pool.shutdown();
    }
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
      pool =
          new ThreadPoolExecutor(
              helpers,
              helpers,
              IDLE_SECONDS,
              TimeUnit.SECONDS,
              new LinkedBlockingQueue<>(),
              this::newThread);
      pool.allowCoreThreadTimeOut(true);
    }
    for (int i = 0; i < wanted; i++) {
      pool.execute(round);
    }
  }

  private Thread newThread(Runnable body) {
    Runnable watched =
        () -> {
          Watch.enter(limits);
          body.run();
        };
    return Daemons.of("tasks", watched);
  }

  /** The tasks of one call of {@link #forEach}. */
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
            TaskPool.this.run(task * perTask, Math.min(count, (task + 1) * perTask), work);
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        } finally {
          unfinished.countDown();
        }
      }
    }

    void await() {
      boolean interrupted = false;
      while (unfinished.getCount() > 0) {
        try {
          unfinished.await();
        } catch (InterruptedException e) {
          interrupted = true;
          stopOthers();
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      if (failure.get() instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure.get() instanceof Error error) {
        throw error;
      }
    }

    /** The limits turn this thread's interrupt into the end of the query, for all its threads. */
    private void stopOthers() {
      Thread.currentThread().interrupt();
      try {
        limits.poll();
      } catch (RuntimeException stop) {
        failure.compareAndSet(null, stop);
      }
      Thread.interrupted();
    }
  }
}
