package org.multilog.core.multi.worker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.fused.LoopTrials;
import org.multilog.core.lane.fused.ProgramFusion;
import org.multilog.core.lane.fused.RangeScan;
import org.multilog.core.multi.tree.ExpandedLevel;
import org.multilog.core.multi.tree.NStream;
import org.multilog.core.plan.Planner;
import org.multilog.core.plan.state.ColumnSource;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.Plan;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.tuning.Pass;
import org.multilog.core.tuning.PassManager;

/** Has the plans that one worker finds hot compiled to fused loops. */
final class Fusion {
  /** About a twentieth of a second for each loop, which is what the JIT compiler takes over it. */
  private static final long HOT_LANES = 1L << 25;

  /** A scan is given up once more children than one in so many have survived it. */
  private static final int SCANNED_PER_SURVIVOR = 16;

  /** A shorter range is over before a loop has begun to use vectors. */
  private static final int SHORTEST_RANGE = 48;

  private final PassManager passes;
  private final long hotLanes;
  private final LoopTrials trials;

  /** For each way into a plan, the children scanned, less what their survivors have cost. */
  private final Map<Exit.Link, long[]> gains = new HashMap<>();

  Fusion(PassManager passes, LaneSettings settings) {
    this.passes = passes;
    hotLanes = settings.fusesAtOnce() ? 0 : HOT_LANES;
    trials = settings.fusesAtOnce() ? LoopTrials.TRUSTING : LoopTrials.MEASURING;
  }

  /** Notes that a plan runs a program on so many lanes. */
  void noteRun(Plan plan, LaneProgram program, int lanes) {
    if (plan.countLanes(lanes, hotLanes)
        && program.claimFusion()
        && passes.apply(Pass.LOOP_FUSION)) {
      ProgramFusion.start(program, trials);
    }
  }

  /** The scan for the children of an n-stream, if they are ranges that are worth scanning. */
  @Nullable RangeScan scanFor(NStream stream, Planner planner) {
    ExpandedLevel expanded = stream.expanded;
    if (stream.meanRange() < SHORTEST_RANGE) {
      return null;
    }
    Exit.Link link = planner.link(expanded.exits[0]);
    Plan plan = link.target().plan();
    if (plan == null
        || plan.gauges() != null
        || !plan.countLanes(0, hotLanes / 4)
        || gain(link)[0] < 0
        || !passes.apply(Pass.RANGE_SCANS)) {
      return null;
    }
    RangeScan scan = plan.rangeScans.computeIfAbsent(link, unseen -> start(link, plan));
    return scan.isReady() ? scan : null;
  }

  /** Notes how many children a scan has looked at, and how many it has kept. */
  void noteScan(Exit.Link link, int scanned, int survivors) {
    gain(link)[0] += scanned - (long) survivors * SCANNED_PER_SURVIVOR;
    link.target().noteLanes(scanned - survivors);
  }

  private long[] gain(Exit.Link link) {
    return gains.computeIfAbsent(link, unseen -> new long[] {HOT_LANES / SCANNED_PER_SURVIVOR});
  }

  private RangeScan start(Exit.Link link, Plan plan) {
    List<RangeScan.@Nullable Source> inputs = new ArrayList<>();
    for (int column = 0; column < link.target().columns(); column++) {
      inputs.add(
          link.source(column) instanceof ColumnSource.Copy copy
              ? new RangeScan.Source(copy.register(), copy.add(), copy.ranged())
              : null);
    }
    List<Integer> exits = new ArrayList<>();
    for (int register : plan.exitRegisters()) {
      exits.add(register);
    }
    if (plan.countRegister() != Plan.NO_RANGE) {
      exits.add(plan.countRegister());
    }
    return RangeScan.start(plan.program(), inputs, exits, trials);
  }
}
