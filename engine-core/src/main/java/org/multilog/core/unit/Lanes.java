package org.multilog.core.unit;

import java.util.List;
import org.multilog.core.multi.MultiMachine;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.Program;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.strategy.Task;
import org.multilog.core.unit.program.RuleStep;

/** Decides which joins run in lanes. */
final class Lanes {
  /** A smaller join does not repay planning. */
  private static final long FEWEST_PAIRS = 1 << 17;

  /** Each unit is copied into a table, which must be paid for by the pairs that it is in. */
  private static final int FEWEST_PAIRS_PER_UNIT = 16;

  private final Task task;
  private final DisjMode mode;
  private final LaneSettings settings;

  Lanes(Task task, DisjMode mode, int threads) {
    LaneSettings given = task.lanes();
    this.task = task;
    this.mode = mode;
    this.settings = given.withThreads(threads);
  }

  /** The work of joining some blocks. */
  Work join(RuleStep.Join join, List<Block> blocks, ProcessRunner runner) {
    long pairs = 0;
    long units = 0;
    for (Block block : blocks) {
      pairs += block.pairs();
      units += block.frames().size() + block.answers().size();
    }
    runner.shared.joins.add(pairs);
    // Each lane that survives is stored as a unit, which costs as much as joining the pair alone.
    boolean pays =
        pairs >= FEWEST_PAIRS
            && pairs >= FEWEST_PAIRS_PER_UNIT * units
            && LaneJoin.isFilter(join.next());
    boolean wanted =
        switch (mode) {
          case OFF -> false;
          case ALL -> true;
          case AUTO, ANNOTATED ->
              !settings.backend().equals("auto") || (pays && mode == DisjMode.AUTO);
        };
    return wanted
            && !settings.backend().equals(LaneSettings.THREADS)
            && JoinTables.canHold(join, blocks)
        ? new LaneJoin(join, blocks, runner, this)
        : new PairJoin(join, blocks, runner);
  }

  MultiMachine machine(Program tables) {
    return new MultiMachine(tables, settings, task.limits(), task.counters());
  }
}
