package org.multilog.spark.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.multilog.core.engine.Engine;
import org.multilog.core.lane.Counters;
import org.multilog.core.load.Distribution;
import org.multilog.core.load.Loader;
import org.multilog.core.plan.Bindings;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.strategy.Answers;
import org.multilog.core.strategy.Task;
import org.multilog.core.term.Term;
import org.multilog.core.term.Terms;
import org.multilog.core.term.Var;
import org.multilog.core.unit.Partition;
import org.multilog.core.unit.UnitStrategy;
import org.multilog.spark.wire.Decoder;
import org.multilog.spark.wire.Encoder;
import org.multilog.spark.wire.Failures;
import scala.Tuple2;

/** A unit derivation on Spark. Each process is a partition, and each round a shuffle of letters. */
final class Rounds implements Answers {
  /** Every round lengthens the lineage, so the driver takes a copy of the logs this often. */
  private static final int ROUNDS_PER_COPY = 32;

  private final JavaSparkContext context;
  private final Liaison liaison;
  private final Broadcast<Image> image;
  private final byte[] query;
  private final Term goal;
  private final List<Var> variables;
  private final Task task;
  private final HashPartitioner partitioner;
  private final Bindings shown = new Bindings();
  private final Deque<Term[]> answers = new ArrayDeque<>();
  private final Map<Integer, Progress> progress = new HashMap<>();
  private JavaPairRDD<Integer, Turn> turns;
  private @Nullable RuntimeException failure;
  private boolean busy = true;
  private int rounds;

  /** What a process has counted since it began. */
  private record Progress(List<Long> counts, Counters counters) {}

  Rounds(JavaSparkContext context, Engine engine, Term goal, Task task) {
    this.context = context;
    this.goal = goal;
    this.task = task;
    liaison = new Liaison(context, task.limits());
    variables = Terms.variables(goal);
    Distribution distribution = engine.service(Loader.class).distribution();
    DisjMode disj = engine.settings().disj();
    // Making a process here refuses what the strategy refuses, and names the counts.
    try (Partition first = new UnitStrategy(distribution, disj).partition(goal, 0, task)) {
      partitioner = new HashPartitioner(first.processes());
    }
    byte[] snapshot = Snapshot.forUnits(task.database(), distribution);
    Image program = new Image(task.lanes(), task.limits().memory(), snapshot);
    image = liaison.call(() -> context.broadcast(program));
    query = new Encoder().text(disj.name()).term(goal).toBytes();
    Turn unborn = new Turn(new byte[0][], new byte[0][], new byte[0]);
    turns =
        spread(
            IntStream.range(0, partitioner.numPartitions())
                .mapToObj(process -> new Tuple2<>(process, unborn))
                .toList());
  }

  @Override
  public @Nullable Term next() {
    while (answers.isEmpty()) {
      if (failure != null) {
        throw failure;
      }
      if (!busy) {
        return null;
      }
      round();
    }
    Term[] values = answers.remove();
    shown.undo(0);
    for (int i = 0; i < values.length; i++) {
      shown.unify(variables.get(i), values[i]);
    }
    return goal;
  }

  private void round() {
    JavaPairRDD<Integer, Turn> before = turns;
    turns = liaison.call(() -> after(before, partitioner, image, query));
    List<byte[]> reports = liaison.await(() -> turns.map(turn -> turn._2().report).collectAsync());
    busy = false;
    for (int process = 0; process < reports.size(); process++) {
      read(process, new Decoder(reports.get(process)));
    }
    before.unpersist(false);
    if (++rounds % ROUNDS_PER_COPY == 0) {
      JavaPairRDD<Integer, Turn> old = turns;
      turns = spread(liaison.await(old::collectAsync));
      old.unpersist(false);
    }
  }

  /** It is static, so that its functions hold only what they name. */
  private static JavaPairRDD<Integer, Turn> after(
      JavaPairRDD<Integer, Turn> before,
      HashPartitioner partitioner,
      Broadcast<Image> image,
      byte[] query) {
    JavaPairRDD<Integer, byte[]> letters =
        before.flatMapToPair(turn -> turn._2().bundles(turn._1()));
    return before
        .cogroup(letters, partitioner)
        .mapPartitionsToPair(
            only -> {
              var process = only.next();
              byte[][] log = process._2()._1().iterator().next().logWith(process._2()._2());
              Turn turn = Resident.takeTurn(image.value(), query, process._1(), log);
              return List.of(new Tuple2<>(process._1(), turn)).iterator();
            },
            /* preservesPartitioning= */ true)
        .cache();
  }

  private JavaPairRDD<Integer, Turn> spread(List<Tuple2<Integer, Turn>> all) {
    return liaison.call(() -> context.parallelizePairs(all, all.size()).partitionBy(partitioner));
  }

  private void read(int process, Decoder report) {
    busy |= report.flag();
    new Batch(report.bytes()).open(image::value).forEachRemaining(answers::add);
    byte[] thrown = report.bytes();
    if (failure == null && thrown.length > 0) {
      failure = Failures.decode(thrown);
    }
    Progress now = new Progress(report.list(report::number), Tallies.read(report));
    Progress earlier = progress.put(process, now);
    List<String> names = List.copyOf(task.counts().values().keySet());
    for (int i = 0; i < names.size(); i++) {
      long gain = now.counts.get(i) - (earlier == null ? 0 : earlier.counts.get(i));
      task.counts().counter(names.get(i)).add(gain);
    }
    Tallies.add(now.counters, earlier == null ? new Counters() : earlier.counters, task.counters());
  }

  /** Spark frees the rounds and the broadcast once nothing refers to them. */
  @Override
  public void close() {
    answers.clear();
  }
}
