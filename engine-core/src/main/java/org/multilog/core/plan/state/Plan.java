package org.multilog.core.plan.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.LaneProgram;

/** What to do with a subset in a state: run a lane program, then send children down the exits. */
public final class Plan {
  /** The {@link #countRegister} of a plan whose first exit is like the others. */
  public static final int NO_RANGE = -1;

  private final LaneProgram program;
  private final List<Exit> exits;
  private final int[] exitRegisters;
  private final int countRegister;
  private final @Nullable Gauges gauges;

  /** Makes a plan. The exits are in the order of Prolog. */
  public Plan(
      LaneProgram program,
      List<Exit> exits,
      int[] exitRegisters,
      int countRegister,
      @Nullable Gauges gauges) {
    this.program = program;
    this.exits = List.copyOf(exits);
    this.exitRegisters = exitRegisters;
    this.countRegister = countRegister;
    this.gauges = gauges;
  }

  public LaneProgram program() {
    return program;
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
  public @Nullable Gauges gauges() {
    return gauges;
  }
}
