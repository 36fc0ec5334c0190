package org.multilog.spark.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.multilog.cluster.Platform;
import org.multilog.cluster.ProgramBroadcast;
import org.multilog.cluster.Turn;
import scala.Tuple2;

/** The processes of a unit derivation. Each is a partition, and each round a shuffle of letters. */
final class ShuffledProcesses implements Platform.Processes {
  /** Every round lengthens the lineage, so the driver takes a copy of the logs this often. */
  private static final int ROUNDS_PER_COPY = 32;

  private final JavaSparkContext context;
  private final JobMonitor monitor;
  private final Broadcast<ProgramBroadcast> broadcast;
  private final byte[] query;
  private final HashPartitioner partitioner;
  private JavaPairRDD<Integer, Turn> turns;
  private int rounds;

  ShuffledProcesses(
      JavaSparkContext context,
      JobMonitor monitor,
      Broadcast<ProgramBroadcast> broadcast,
      byte[] query,
      int count) {
    this.context = context;
    this.monitor = monitor;
    this.broadcast = broadcast;
    this.query = query;
    partitioner = new HashPartitioner(count);
    turns =
        spread(
            IntStream.range(0, count)
                .mapToObj(process -> new Tuple2<>(process, Turn.NONE))
                .toList());
  }

  @Override
  public List<byte[]> round() {
    JavaPairRDD<Integer, Turn> before = turns;
    turns = monitor.call(() -> after(before, partitioner, broadcast, query));
    List<byte[]> reports =
        monitor.await(() -> turns.map(turn -> turn._2().report()).collectAsync());
    before.unpersist(false);
    if (++rounds % ROUNDS_PER_COPY == 0) {
      JavaPairRDD<Integer, Turn> old = turns;
      turns = spread(monitor.await(old::collectAsync));
      old.unpersist(false);
    }
    return reports;
  }

  /** It is static, so that its functions hold only what they name. */
  private static JavaPairRDD<Integer, Turn> after(
      JavaPairRDD<Integer, Turn> before,
      HashPartitioner partitioner,
      Broadcast<ProgramBroadcast> broadcast,
      byte[] query) {
    JavaPairRDD<Integer, byte[]> letters =
        before.flatMapToPair(turn -> turn._2().bundles(turn._1(), Tuple2::new));
    return before
        .cogroup(letters, partitioner)
        .mapPartitionsToPair(
            only -> {
              var process = only.next();
              byte[][] log = process._2()._1().iterator().next().logWith(process._2()._2());
              Turn turn =
                  broadcast.value().takeTurn(query, process._1(), log, SparkPlatform.currentTask());
              return List.of(new Tuple2<>(process._1(), turn)).iterator();
            },
            /* preservesPartitioning= */ true)
        .cache();
  }

  private JavaPairRDD<Integer, Turn> spread(List<Tuple2<Integer, Turn>> all) {
    return monitor.call(() -> context.parallelizePairs(all, all.size()).partitionBy(partitioner));
  }
}
