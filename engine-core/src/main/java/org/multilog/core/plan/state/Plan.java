package org.multilog.core.plan.state;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.plan.value.Thinner;
import org.multilog.core.tuning.Pass;
import org.multilog.core.tuning.PassManager;

/** What to do with a subset in a state: run a lane program, then send children down the exits. */
public final class Plan {
  /** The {@link #countRegister} of a plan whose first exit is like the others. */
  public static final int NO_RANGE = -1;

  /** The operations on lanes after which thinning a program costs little by comparison. */
  private static final long HOT = 1L << 26;

  private final Thinner thinner;
  private final List<Exit> exits;
  private final int[] exitRegisters;
  private final int countRegister;
  private final @Nullable Gauges gauges;
  private volatile @Nullable LoopTrial trial;
  private volatile Plan best = this;
  private volatile LaneProgram thinned;
  private final AtomicLong work = new AtomicLong();

  /** Makes a plan. The exits are in the order of Prolog. */
  public Plan(
      Thinner thinner,
      List<Exit> exits,
      int[] exitRegisters,
      int countRegister,
      @Nullable Gauges gauges,
      @Nullable LoopTrial trial) {
    this.trial = trial;
    this.thinner = thinner;
    thinned = thinner.plain();
    this.exits = List.copyOf(exits);
    this.exitRegisters = exitRegisters;
    this.countRegister = countRegister;
    this.gauges = gauges;
  }

  public LaneProgram program() {
    return thinner.plain();
  }

  /** The program to run on so many lanes where sections help. It has them once it is hot. */
  public LaneProgram thinnedFor(int lanes, PassManager passes) {
    long more = (long) lanes * program().instructions().size();
    if (work.get() <= HOT) {
      long before = work.getAndAdd(more);
      if (before <= HOT && before + more > HOT && passes.apply(Pass.SECTIONS)) {
        thinned = thinner.thin();
      }
    }
    return thinned;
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

  /** The trial of its loops, while that lasts. */
  public @Nullable LoopTrial trial() {
    return trial;
  }

  /** Ends the trial, with the plan that is to run from now on. */
  public void settleOn(Plan chosen) {
    chosen.trial = null;
    trial = null;
    best = chosen;
  }

  /** This plan, or the one that has won its trial. */
  public Plan best() {
    return best;
  }

  /** What it adds to a profile, if anything. */
  public @Nullable Gauges gauges() {
    return gauges;
  }
}
