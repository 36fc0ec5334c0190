package org.multilog.spark.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.multilog.cluster.ProgramBroadcast;
import org.multilog.cluster.TaskExecutors;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Runs orders as Spark jobs. Outcomes arrive one by one, so no task waits for a round to end, and
 * Spark passes on only the first attempt at each task that succeeds.
 */
final class Jobs implements TaskExecutors {
  private static final int MOST_RESULT_BYTES = 1 << 25;

  private final JavaSparkContext context;
  private final Capacity capacity;
  private final Broadcast<ProgramBroadcast> broadcast;
  private final JobMonitor monitor;
  private final List<SimpleFutureAction<BoxedUnit>> jobs = new ArrayList<>();

  Jobs(JavaSparkContext context, Broadcast<ProgramBroadcast> broadcast, JobMonitor monitor) {
    this.context = context;
    this.capacity = new Capacity(context);
    this.broadcast = broadcast;
    this.monitor = monitor;
  }

  @Override
  public int cores() {
    return monitor.call(capacity::tasks);
  }

  @Override
  public int mostResultBytes() {
    return (int) Math.min(MOST_RESULT_BYTES, capacity.jobResultBytes());
  }

  /** Spark limits the sum of a job's results, so many tasks make several jobs. */
  @Override
  public void submit(List<byte[]> specs, BiConsumer<Integer, byte[]> receiver) {
    int perJob = (int) Math.min(specs.size(), capacity.jobResultBytes() / mostResultBytes());
    for (int first = 0; first < specs.size(); first += perJob) {
      int offset = first;
      submitJob(
          List.copyOf(specs.subList(first, Math.min(specs.size(), first + perJob))),
          (index, outcome) -> receiver.accept(offset + index, outcome));
    }
  }

  private void submitJob(List<byte[]> specs, BiConsumer<Integer, byte[]> receiver) {
    List<Object> partitions = new ArrayList<>(IntStream.range(0, specs.size()).boxed().toList());
    jobs.add(
        monitor.call(
            () ->
                context
                    .sc()
                    .submitJob(
                        context.parallelize(specs, specs.size()).rdd(),
                        new Run(broadcast, mostResultBytes()),
                        CollectionConverters.asScala(partitions).toList(),
                        (index, outcome) -> {
                          receiver.accept((Integer) index, outcome);
                          return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT)));
  }

  @Override
  public void check() {
    monitor.poll();
    for (Iterator<SimpleFutureAction<BoxedUnit>> each = jobs.iterator(); each.hasNext(); ) {
      var ending = each.next().value();
      if (ending.isDefined()) {
        monitor.call(ending.get()::get);
        each.remove();
      }
    }
  }

  @Override
  public void close() {
    jobs.forEach(monitor::cancel);
  }

  private static final class Run
      extends AbstractFunction1<scala.collection.Iterator<byte[]>, byte[]> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Broadcast<ProgramBroadcast> broadcast;
    private final int mostBytes;

    Run(Broadcast<ProgramBroadcast> broadcast, int mostBytes) {
      this.mostBytes = mostBytes;
      this.broadcast = broadcast;
    }

    @Override
    public byte[] apply(scala.collection.Iterator<byte[]> spec) {
      byte[] outcome = broadcast.value().runTask(spec.next(), SparkPlatform.currentTask());
      return outcome.length <= mostBytes ? outcome : new byte[0];
    }
  }
}
