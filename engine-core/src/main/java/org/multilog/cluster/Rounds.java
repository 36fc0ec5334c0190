package org.multilog.cluster;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.cluster.wire.Decoder;
import org.multilog.cluster.wire.Encoder;
import org.multilog.cluster.wire.FailureCodec;
import org.multilog.core.engine.Engine;
import org.multilog.core.lane.Counters;
import org.multilog.core.load.Distribution;
import org.multilog.core.load.Loader;
import org.multilog.core.plan.forms.PureCallContext;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.strategy.Answers;
import org.multilog.core.strategy.Task;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;
import org.multilog.core.unit.Partition;
import org.multilog.core.unit.UnitStrategy;

/** The driver's side of a unit derivation on a cluster: it reads the reports of each round. */
final class Rounds implements Answers {
  private final Platform.Processes processes;

  private final Term goal;
  private final List<Var> variables;
  private final Task task;

  private final PureCallContext shown = new PureCallContext();
  private final Deque<Term[]> answers = new ArrayDeque<>();
  private final Map<Integer, Progress> progress = new HashMap<>();

  private @Nullable RuntimeException failure;
  private boolean busy = true;

  /** What a process has counted since it began. */
  private record Progress(List<Long> counts, Counters counters) {}

  Rounds(Platform platform, Engine engine, Term goal, Task task) {

    this.goal = goal;
    this.task = task;

    variables = Terms.variables(goal);
    Distribution distribution = engine.service(Loader.class).distribution();
    DisjMode disj = engine.settings().disj();
    int count;
    // Making a process here refuses what the strategy refuses, and names the counts.
    try (Partition first = new UnitStrategy(distribution, disj).partition(goal, 0, task)) {
      count = first.processes();
    }
    byte[] snapshot = ProgramSnapshot.forUnits(task, distribution);
    ProgramBroadcast program = new ProgramBroadcast(task.lanes(), task.limits().memory(), snapshot);
    processes =
        platform.startProcesses(
            program, new Encoder().text(disj.name()).term(goal).toBytes(), count);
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
      List<byte[]> reports = processes.round();
      busy = false;
      for (int process = 0; process < reports.size(); process++) {
        read(process, new Decoder(reports.get(process)));
      }
    }
    Term[] values = answers.remove();
    shown.undo(0);
    for (int i = 0; i < values.length; i++) {
      shown.unify(variables.get(i), values[i]);
    }
    return goal;
  }

  private void read(int process, Decoder report) {
    busy |= report.flag();
    new Batch(report.bytes()).tuples().forEachRemaining(answers::add);
    byte[] thrown = report.bytes();
    if (failure == null && thrown.length > 0) {
      failure = FailureCodec.decode(thrown);
    }
    Progress now = new Progress(report.list(report::number), CounterTransfer.read(report));
    Progress earlier = progress.put(process, now);
    List<String> names = List.copyOf(task.counts().values().keySet());
    for (int i = 0; i < names.size(); i++) {
      long gain = now.counts.get(i) - (earlier == null ? 0 : earlier.counts.get(i));
      task.counts().counter(names.get(i)).add(gain);
    }
    CounterTransfer.add(
        now.counters, earlier == null ? new Counters() : earlier.counters, task.counters());
  }

  /** The cluster frees the rounds and the broadcast once nothing refers to them. */
  @Override
  public void close() {
    answers.clear();
  }
}
