package org.multilog.spark.internal;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.status.api.v1.ExecutorSummary;
import scala.jdk.javaapi.CollectionConverters;

/** How much a Spark application can take on. */
final class Capacity {
  private static final long REFRESH_NANOS = 200_000_000;

  /** Tasks enough to make Spark ask for executors, while it has none. */
  private static final int FEWEST_TASKS = 2;

  /** The share of its limit that a job fills. Spark adds metrics to each task's result. */
  private static final int RESULT_SHARE = 2;

  private final JavaSparkContext context;
  private final SparkConf settings;
  private long refreshed;
  private int tasks;

  Capacity(JavaSparkContext context) {
    this.context = context;
    this.settings = context.getConf();
  }

  /** The bytes that the tasks of one job may return between them. */
  long jobResultBytes() {
    long limit = settings.getSizeAsBytes("spark.driver.maxResultSize", "1g");
    return (limit > 0 ? limit : Long.MAX_VALUE) / RESULT_SHARE;
  }

  /**
   * The tasks to keep running: what the present executors have room for. Dynamic allocation only
   * adds executors for tasks that wait, so until it is at its limit this asks for twice as many.
   */
  int tasks() {
    if (tasks == 0 || System.nanoTime() - refreshed > REFRESH_NANOS) {
      int executors = 0;
      int slots = 0;
      for (ExecutorSummary executor :
          CollectionConverters.asJava(context.sc().statusStore().executorList(true))) {
        executors += executor.maxTasks() > 0 ? 1 : 0;
        slots += executor.maxTasks();
      }
      tasks = slots == 0 ? FEWEST_TASKS : mayGrowBeyond(executors) ? 2 * slots : slots;
      refreshed = System.nanoTime();
    }
    return tasks;
  }

  private boolean mayGrowBeyond(int executors) {
    return !context.isLocal()
        && settings.getBoolean("spark.dynamicAllocation.enabled", false)
        && executors < settings.getInt("spark.dynamicAllocation.maxExecutors", Integer.MAX_VALUE);
  }
}
