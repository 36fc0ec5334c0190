package org.multilog.spark.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.multilog.Query;
import org.multilog.Search;
import org.multilog.core.db.Goals;
import org.multilog.core.engine.Standby;
import org.multilog.core.multi.Slicer;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.region.Part;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.spark.wire.Encoder;

/**
 * The answers of a query as an RDD of messages. Where a task stops depends on the clock, so a
 * search that balances itself cannot be a lineage. It therefore runs first, and each task leaves
 * either its answers or, if that is shorter, its part and their number. A partition is some of
 * those, and so is the same whenever Spark computes it.
 */
public final class AnswerPartitions {
  private static final int PARTITIONS_PER_CORE = 16;

  private AnswerPartitions() {}

  /** Each message is a tuple of the values, and then a flag for an undefined answer. */
  public static JavaRDD<byte[]> of(JavaSparkContext context, Query query) {
    return of(context, query, Pace.USUAL);
  }

  static JavaRDD<byte[]> of(JavaSparkContext context, Query query, Pace pace) {
    try (Search search = Launch.start(query, () -> context, pace)) {
      Standby standby = Launch.standby(search);
      JavaRDD<byte[]> spread;
      try {
        boolean oneRegion = Launch.isSld(standby) && standby.limit() == Long.MAX_VALUE;
        spread = oneRegion ? spread(context, standby, pace) : null;
      } catch (RuntimeException failure) {
        throw standby.translation().apply(failure);
      }
      return spread != null ? spread : context.parallelize(gather(search, standby));
    }
  }

  /** The answers of a query that lanes can run and divide from its first goal, and else null. */
  private static @Nullable JavaRDD<byte[]> spread(
      JavaSparkContext context, Standby search, Pace pace) {
    Liaison liaison = new Liaison(context, search.budget());
    List<Broadcast<Image>> sent = new ArrayList<>();
    Regions regions =
        new Regions(
            search,
            pace,
            image -> {
              sent.add(liaison.call(() -> context.broadcast(image)));
              return () -> new Jobs(context, sent.get(0), liaison);
            });
    Part.Goal goal = new Part.Goal(new Struct(Goals.CALL, search.goal()), null);
    List<byte[]> batches = new ArrayList<>();
    try (Dispatch dispatch =
        regions.dispatch(Slicer.whole(List.of(goal), search.variables()), Wanted.SOURCES)) {
      if (dispatch == null) {
        return null;
      }
      while (!dispatch.isDone()) {
        if (dispatch.next() instanceof Batch batch) {
          batches.add(batch.message());
        }
      }
    } catch (TooComplex fallback) {
      return null;
    }
    Broadcast<Image> image = sent.get(0);
    int most = PARTITIONS_PER_CORE * context.defaultParallelism();
    return context
        .parallelize(batches, Math.max(1, Math.min(most, batches.size())))
        .flatMap(batch -> new Batch(batch).open(image::value))
        .map(values -> message(values, false));
  }

  private static List<byte[]> gather(Search search, Standby standby) {
    List<byte[]> messages = new ArrayList<>();
    Term[] variables = standby.variables().toArray(new Term[0]);
    search.forEachRemaining(answer -> messages.add(message(variables, answer.isUndefined())));
    return messages;
  }

  private static byte[] message(Term[] values, boolean undefined) {
    return new Encoder().tuple(values).flag(undefined).toBytes();
  }
}
