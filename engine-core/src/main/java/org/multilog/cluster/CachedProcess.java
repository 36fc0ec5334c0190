package org.multilog.cluster;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.multilog.cluster.wire.Decoder;
import org.multilog.cluster.wire.Encoder;
import org.multilog.cluster.wire.FailureCodec;
import org.multilog.core.engine.ExecutorEngine;
import org.multilog.core.load.Distribution;
import org.multilog.core.load.Loader;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.strategy.Task;
import org.multilog.core.unit.Partition;
import org.multilog.core.unit.UnitStrategy;

/** A process of unit resolution, kept in an executor from one round to the next. */
final class CachedProcess {
  private final Task task;
  private final Partition partition;
  private int rounds;

  private CachedProcess(ExecutorEngine executor, byte[] query, int process) {
    Decoder in = new Decoder(query);
    Distribution distribution = executor.engine().service(Loader.class).distribution();
    task = executor.task();
    partition =
        new UnitStrategy(distribution, DisjMode.valueOf(in.text()))
            .partition(in.term(), process, task);
  }

  /**
   * Runs the last round of a log. If the process did not have the one before here, because an
   * executor was lost or this is a second attempt, it runs all of them again.
   */
  static Turn takeTurn(
      ProgramBroadcast broadcast,
      byte[] query,
      int process,
      byte[][] log,
      Platform.TaskControl task) {
    CachedProcess kept = broadcast.cachedProcesses().remove(process);
    if (kept != null && kept.rounds >= log.length) {
      kept.partition.close();
      kept = null;
    }
    CachedProcess cached =
        kept != null ? kept : new CachedProcess(broadcast.executor(), query, process);

    Turn turn;
    do {
      task.poll();
      turn = cached.round(log);
    } while (cached.rounds < log.length);
    broadcast.cachedProcesses().put(process, cached);
    return turn;
  }

  private Turn round(byte[][] log) {
    Decoder inbox = new Decoder(log[rounds++]);
    Map<Integer, Encoder> outboxes = new HashMap<>();
    Encoder answers = Batch.values();
    byte[] failure = {};
    try {
      while (inbox.hasMore()) {
        for (Decoder in = new Decoder(inbox.bytes()); in.hasMore(); ) {
          partition.receive(new Partition.Letter(in.index(), in.flag(), in.tuple()[0]));
        }
      }
      partition.work(
          (receiver, letter) ->
              outboxes
                  .computeIfAbsent(receiver, first -> new Encoder())
                  .number(letter.channel())
                  .flag(letter.isQuery())
                  .tuple(letter.formula()),
          answers::tuple);
    } catch (RuntimeException thrown) {
      failure = FailureCodec.encode(thrown);
    }
    byte[][] post = new byte[partition.processes()][0];
    outboxes.forEach((receiver, letters) -> post[receiver] = letters.toBytes());
    Encoder report = new Encoder().flag(partition.hasWork() || !outboxes.isEmpty());
    report.bytes(answers.toBytes()).bytes(failure);
    report.list(List.copyOf(task.counts().values().values()), report::number);
    CounterTransfer.write(task.counters(), report);
    return new Turn(log, post, report.toBytes());
  }
}
