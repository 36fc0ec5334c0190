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
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Runs orders as Spark jobs. Outcomes arrive one by one, so no task waits for a round to end, and
 * Spark passes on only the first attempt at each task that succeeds.
 */
final class Jobs implements Executors {
  private final JavaSparkContext context;
  private final Broadcast<Image> image;
  private final Liaison liaison;
  private final List<SimpleFutureAction<BoxedUnit>> jobs = new ArrayList<>();

  Jobs(JavaSparkContext context, Broadcast<Image> image, Liaison liaison) {
    this.context = context;
    this.image = image;
    this.liaison = liaison;
  }

  @Override
  public int cores() {
    return liaison.call(context::defaultParallelism);
  }

  @Override
  public void submit(List<byte[]> orders, BiConsumer<Integer, byte[]> receiver) {
    List<Object> partitions = new ArrayList<>(IntStream.range(0, orders.size()).boxed().toList());
    jobs.add(
        liaison.call(
            () ->
                context
                    .sc()
                    .submitJob(
                        context.parallelize(orders, orders.size()).rdd(),
                        new Run(image),
                        CollectionConverters.asScala(partitions).toList(),
                        (index, outcome) -> {
                          receiver.accept((Integer) index, outcome);
                          return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT)));
  }

  @Override
  public void check() {
    liaison.poll();
    for (Iterator<SimpleFutureAction<BoxedUnit>> each = jobs.iterator(); each.hasNext(); ) {
      var ending = each.next().value();
      if (ending.isDefined()) {
        liaison.call(ending.get()::get);
        each.remove();
      }
    }
  }

  @Override
  public void close() {
    jobs.forEach(liaison::cancel);
  }

  private static final class Run
      extends AbstractFunction1<scala.collection.Iterator<byte[]>, byte[]> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Broadcast<Image> image;

    Run(Broadcast<Image> image) {
      this.image = image;
    }

    @Override
    public byte[] apply(scala.collection.Iterator<byte[]> order) {
      return image.value().runTask(order.next(), SparkPlatform.currentTask());
    }
  }
}
