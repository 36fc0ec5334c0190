package org.multilog.spark.internal;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.multilog.Query;
import org.multilog.Search;
import org.multilog.cluster.ClusterQuery;
import org.multilog.cluster.FoundAnswers;
import org.multilog.cluster.Platform;
import org.multilog.cluster.ProgramBroadcast;
import org.multilog.cluster.SlicingPolicy;
import org.multilog.cluster.TaskExecutors;

/** Spark as the platform of one query. */
public final class SparkPlatform implements Platform {
  private static final int PARTITIONS_PER_CORE = 16;

  private final JavaSparkContext context;
  private final JobMonitor monitor;
  private @Nullable Broadcast<ProgramBroadcast> latest;

  private SparkPlatform(JavaSparkContext context, ClusterQuery query) {
    this.context = context;
    monitor = new JobMonitor(context, query);
  }

  /** Starts a query. The context is asked for only once the query has been admitted. */
  public static Search start(
      Query query, Supplier<JavaSparkContext> context, SlicingPolicy slicing) {
    return ClusterQuery.start(
        query, admitted -> new SparkPlatform(context.get(), admitted), slicing);
  }

  /** The answers of a query, each as a message that {@link FoundAnswers} reads. */
  public static JavaRDD<byte[]> answers(JavaSparkContext context, Query query) {
    AtomicReference<SparkPlatform> platform = new AtomicReference<>();
    FoundAnswers found =
        ClusterQuery.answers(
            query,
            admitted -> platform.updateAndGet(none -> new SparkPlatform(context, admitted)),
            SlicingPolicy.USUAL);
    int cores = new Capacity(context).tasks();
    if (!found.batched()) {
      return context.parallelize(found.messages(), cores);
    }
    Broadcast<ProgramBroadcast> program =
        Objects.requireNonNull(Objects.requireNonNull(platform.get()).latest);
    int most = PARTITIONS_PER_CORE * cores;
    return context
        .parallelize(found.messages(), Math.max(1, Math.min(most, found.messages().size())))
        .flatMap(batch -> FoundAnswers.open(batch, program::value, currentTask()));
  }

  @Override
  public Supplier<TaskExecutors> broadcast(ProgramBroadcast program) {
    Broadcast<ProgramBroadcast> sent = send(program);
    return () -> new Jobs(context, sent, monitor);
  }

  @Override
  public Processes startProcesses(ProgramBroadcast program, byte[] query, int count) {
    return new ShuffledProcesses(context, monitor, send(program), query, count);
  }

  /** The task that the caller's thread is running. */
  static TaskControl currentTask() {
    TaskContext task = TaskContext.get();
    return new TaskControl() {
      @Override
      public void poll() {
        if (task.isInterrupted()) {
          throw new TaskKilledException("the search has ended");
        }
      }

      @Override
      public void onCompletion(Runnable action) {
        task.addTaskCompletionListener((TaskCompletionListener) ended -> action.run());
      }
    };
  }

  private Broadcast<ProgramBroadcast> send(ProgramBroadcast program) {
    latest = monitor.call(() -> context.broadcast(program));
    return latest;
  }
}
