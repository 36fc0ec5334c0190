package org.multilog.core.plan.state;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.fused.RangeScan;
import org.multilog.core.plan.value.SectionPass;
import org.multilog.core.tuning.Pass;
import org.multilog.core.tuning.PassManager;
import org.multilog.core.tuning.PlannerTuning;

/** What to do with a subset in a state: run a lane program, then send children down the exits. */
public final class Plan {
  /** The {@link #countRegister} of a plan whose first exit is like the others. */
  public static final int NO_RANGE = -1;

  private final SectionPass sectionPass;
  private final List<Exit> exits;
  private final int[] exitRegisters;
  private final int countRegister;
  private final @Nullable ProfileReadings gauges;

  private volatile LaneProgram sectioned;
  private final AtomicLong work = new AtomicLong();
  private final AtomicLong lanesRun = new AtomicLong();

  /** For each link down which a range leads to it, the scan of that range. */
  public final Map<Exit.Link, RangeScan> rangeScans = new ConcurrentHashMap<>();

  /** Makes a plan. The exits are in the order of Prolog. */
  public Plan(
      SectionPass sectionPass,
      List<Exit> exits,
      int[] exitRegisters,
      int countRegister,
      @Nullable ProfileReadings gauges) {
    this.sectionPass = sectionPass;
    sectioned = sectionPass.plain();
    this.exits = List.copyOf(exits);
    this.exitRegisters = exitRegisters;
    this.countRegister = countRegister;
    this.gauges = gauges;
  }

  public LaneProgram program() {
    return sectionPass.plain();
  }

  /** The program to run on so many lanes where sections help. It has them once it is hot. */
  public LaneProgram sectionedFor(int lanes, PassManager passes) {
    long more = (long) lanes * program().instructions().size();
    if (work.get() <= PlannerTuning.HOT_OPERATIONS) {
      long before = work.getAndAdd(more);
      if (before <= PlannerTuning.HOT_OPERATIONS
          && before + more > PlannerTuning.HOT_OPERATIONS
          && passes.apply(Pass.SECTIONS)) {
        sectioned = sectionPass.sectioned();
      }
    }
    return sectioned;
  }

  /** Counts lanes that run it, up to a number, and says whether there have been so many. */
  public boolean countLanes(int lanes, long enough) {
    return lanesRun.get() >= enough || lanesRun.addAndGet(lanes) >= enough;
  }

  public List<Exit> exits() {
    return exits;
  }

  /** The registers in which bit i of a lane says that it has a child down exit i, 32 to each. */
  public int[] exitRegisters() {
    return exitRegisters;
  }

  /** The register that says how many children go down exit 0, whose bit is then never set. */
  public int countRegister() {
    return countRegister;
  }

  /** What it adds to a profile, if anything. */
  public @Nullable ProfileReadings gauges() {
    return gauges;
  }
}
