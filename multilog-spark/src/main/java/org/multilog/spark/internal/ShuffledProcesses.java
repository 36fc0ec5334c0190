package org.multilog.spark.internal;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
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

  private static final int MOST_FETCHED_BYTES = 1 << 26;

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
    turns = spread(Collections.nCopies(count, Turn.NONE));
  }

  @Override
  public List<byte[]> round() {
    JavaPairRDD<Integer, Turn> before = turns;
    turns = monitor.call(() -> after(before, partitioner, broadcast, query));
    List<byte[]> reports = collect(monitor.call(() -> turns.map(turn -> turn._2().report())));
    before.unpersist(false);
    if (++rounds % ROUNDS_PER_COPY == 0) {
      JavaPairRDD<Integer, Turn> old = turns;
      List<byte[]> copies = collect(monitor.call(() -> old.map(turn -> turn._2().encode())));
      turns = spread(copies.stream().map(Turn::decode).toList());
      old.unpersist(false);
    }
    return reports;
  }

  /**
   * The one message of each partition, fetched in as many jobs as Spark's limit on results needs.
   */
  private List<byte[]> collect(JavaRDD<byte[]> messages) {
    int count = partitioner.numPartitions();
    int step = (int) Math.min(MOST_FETCHED_BYTES, new Capacity(context).jobResultBytes() / count);
    List<ByteArrayOutputStream> whole =
        Stream.generate(ByteArrayOutputStream::new).limit(count).toList();
    boolean more = true;
    for (int offset = 0; more; offset += step) {
      int from = offset;
      List<byte[]> slices =
          monitor.await(() -> messages.map(message -> slice(message, from, step)).collectAsync());
      for (int i = 0; i < count; i++) {
        whole.get(i).writeBytes(slices.get(i));
      }
      more = slices.stream().anyMatch(slice -> slice.length == step);
    }
    return whole.stream().map(ByteArrayOutputStream::toByteArray).toList();
  }

  private static byte[] slice(byte[] message, int from, int length) {
    int start = Math.min(from, message.length);
    return Arrays.copyOfRange(message, start, start + Math.min(length, message.length - start));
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

  private JavaPairRDD<Integer, Turn> spread(List<Turn> byProcess) {
    List<Tuple2<Integer, Turn>> all =
        IntStream.range(0, byProcess.size())
            .mapToObj(process -> new Tuple2<>(process, byProcess.get(process)))
            .toList();
    return monitor.call(() -> context.parallelizePairs(all, all.size()).partitionBy(partitioner));
  }
}
