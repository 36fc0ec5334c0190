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

/** Spark as the platform of one query. */
public final class SparkPlatform implements Platform {
  private static final int PARTITIONS_PER_CORE = 16;

  private final JavaSparkContext context;
  private final Liaison monitor;
  private @Nullable Broadcast<Image> latest;

  private SparkPlatform(JavaSparkContext context, Launch query) {
    this.context = context;
    monitor = new Liaison(context, query);
  }

  /** Starts a query. The context is asked for only once the query has been admitted. */
  public static Search start(Query query, Supplier<JavaSparkContext> context, Pace slicing) {
    return Launch.start(query, admitted -> new SparkPlatform(context.get(), admitted), slicing);
  }

  /** The answers of a query, each as a message that {@link FoundAnswers} reads. */
  public static JavaRDD<byte[]> answers(JavaSparkContext context, Query query) {
    AtomicReference<SparkPlatform> platform = new AtomicReference<>();
    FoundAnswers found =
        Launch.answers(
            query,
            admitted -> platform.updateAndGet(none -> new SparkPlatform(context, admitted)),
            Pace.USUAL);
    if (!found.batched()) {
      return context.parallelize(found.messages());
    }
    Broadcast<Image> program =
        Objects.requireNonNull(Objects.requireNonNull(platform.get()).latest);
    int most = PARTITIONS_PER_CORE * context.defaultParallelism();
    return context
        .parallelize(found.messages(), Math.max(1, Math.min(most, found.messages().size())))
        .flatMap(batch -> FoundAnswers.open(batch, program::value, currentTask()));
  }

  @Override
  public Supplier<Executors> broadcast(Image program) {
    Broadcast<Image> sent = send(program);
    return () -> new Jobs(context, sent, monitor);
  }

  @Override
  public Processes startProcesses(Image program, byte[] query, int count) {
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

  private Broadcast<Image> send(Image program) {
    latest = monitor.call(() -> context.broadcast(program));
    return latest;
  }
}
