package org.multilog.spark.internal;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.multilog.cluster.ClusterQuery;

/** Stands between a query and Spark: it minds the query's limits, and words Spark's failures. */
final class JobMonitor {
  private static final long PATIENCE_NANOS = 30_000_000_000L;
  private static final long POLL_MILLIS = 20;

  private final JavaSparkContext context;
  private final ClusterQuery query;
  private final long start = System.nanoTime();
  private boolean looked;

  JobMonitor(JavaSparkContext context, ClusterQuery query) {
    this.context = context;
    this.query = query;
  }

  /** Spark would wait for ever for an executor, and say so only in its log. */
  void poll() {
    query.poll();
    if (!looked && System.nanoTime() - start > PATIENCE_NANOS) {
      looked = true;
      if (!context.isLocal() && call(context.statusTracker()::getExecutorInfos).length < 2) {
        query.warn("Spark has no executor yet: check that a worker has cores and memory free");
      }
    }
  }

  <T> T call(Callable<T> spark) {
    try {
      return spark.call();
    } catch (Exception failure) {
      query.poll();
      throw fault("Spark has failed", failure);
    }
  }

  /** The result of a job, which is cancelled if the query stops first. */
  <T> T await(Callable<JavaFutureAction<T>> submission) {
    JavaFutureAction<T> job = call(submission);
    try {
      while (!call(() -> hasEnded(job))) {
        poll();
      }
      return call(job::get);
    } finally {
      if (!job.isDone() && !context.sc().isStopped()) {
        job.cancel(true);
      }
    }
  }

  void cancel(FutureAction<?> job) {
    if (!job.isCompleted() && !context.sc().isStopped()) {
      job.cancel();
    }
  }

  /** Spark's messages go on with the stack traces of its executors, so one line is kept. */
  static RuntimeException fault(String what, Throwable failure) {
    Throwable cause = failure instanceof ExecutionException ? failure.getCause() : failure;
    String message = cause == null || cause.getMessage() == null ? "" + cause : cause.getMessage();
    return ClusterQuery.fault(what + ": " + message.lines().findFirst().orElse(""), failure);
  }

  private static boolean hasEnded(JavaFutureAction<?> job) throws ExecutionException {
    try {
      job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException running) {
      return false;
    } catch (InterruptedException interruption) {
      // The limits see the flag, and stop the query.
      Thread.currentThread().interrupt();
      return false;
    }
    return true;
  }
}
