package org.multilog.core.unit;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.multilog.core.region.Limits;

/** The threads on which processes take their turns. The caller's is one of them. */
final class Crew {
  /** After a turn with less effort than this, the next is unlikely to repay waking a thread. */
  private static final int LIGHT_TURN = 128;

  private static final int IDLE_SECONDS = 1;

  private final int threads;
  private final Limits limits;
  private @Nullable ThreadPoolExecutor helpers;

  Crew(int threads, Limits limits) {
    this.threads = threads;
    this.limits = limits;
  }

  /**
   * Gives each process a turn. Once all have ended, throws the failure of the first that failed.
   */
  void run(List<Agent> agents) {
    int heavy = 0;
    for (Agent agent : agents) {
      heavy += agent.expectedEffort() >= LIGHT_TURN ? 1 : 0;
    }
    @Nullable Throwable[] failures = new Throwable[agents.size()];
    AtomicInteger next = new AtomicInteger();
    Runnable turns =
        () -> {
          for (int i = next.getAndIncrement(); i < failures.length; i = next.getAndIncrement()) {
            failures[i] = attempt(agents.get(i));
          }
        };
    int others = Math.min(threads, heavy) - 1;
    if (others > 0) {
      share(turns, others);
    } else {
      turns.run();
    }
    for (Throwable failure : failures) {
      if (failure instanceof RuntimeException exception) {
        throw exception;
      } else if (failure instanceof Error error) {
        throw error;
      }
    }
  }

  void close() {
    if (helpers != null) {
      helpers.shutdown();
    }
  }

  private static @Nullable Throwable attempt(Agent agent) {
    try {
      agent.takeTurn();
      return null;
    } catch (RuntimeException | Error failure) {
      return failure;
    }
  }

  private void share(Runnable turns, int others) {
    CompletableFuture<?>[] shares = new CompletableFuture<?>[others];
    Arrays.setAll(shares, index -> CompletableFuture.runAsync(turns, helpers()));
    turns.run();
    CompletableFuture<Void> all = CompletableFuture.allOf(shares);
    try {
      all.get();
    } catch (InterruptedException interrupted) {
      // Polling turns the interrupt into a stop that the other threads see too.
      Thread.currentThread().interrupt();
      limits.poll();
    } catch (ExecutionException impossible) {
      throw new IllegalStateException("a turn keeps its own failure", impossible);
    } finally {
      all.join();
    }
  }

  /** Idle threads end by themselves, so a search that is abandoned leaves none behind. */
  private ThreadPoolExecutor helpers() {
    if (helpers == null) {
      helpers =
          new ThreadPoolExecutor(
              threads - 1,
              threads - 1,
              IDLE_SECONDS,
              TimeUnit.SECONDS,
              new LinkedBlockingQueue<>(),
              Crew::daemon);
      helpers.allowCoreThreadTimeOut(true);
    }
    return helpers;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "multilog-process");
    thread.setDaemon(true);
    return thread;
  }
}
