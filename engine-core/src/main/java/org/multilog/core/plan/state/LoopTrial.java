package org.multilog.core.plan.state;

import java.util.List;

/**
 * Watches how far the lanes of a plan get in its loops. A plan unrolls a loop over columns for as
 * long as a budget lasts, and every lane pays for all of that, however soon it has done.
 *
 * <p>It is only a guide, so threads may race on it.
 */
public final class LoopTrial {
  /**
   * The budgets that a plan may have, each half of the next. The last is the one it starts with.
   */
  public static final List<Integer> BUDGETS = List.of(20, 40, 80, 160, 320);

  /** The operations on lanes after which planning again costs little by comparison. */
  private static final long LENGTH = 1L << 25;

  /** What it costs a lane to leave a plan and come back, in operations. */
  private static final int ROUND_TRIP = 100;

  /** If a smaller share of the lanes gets through, it says too little of how long a loop is. */
  private static final double FEWEST_DONE = 0.25;

  private static final int SAMPLE_STEP = 61;

  private final State state;
  private final int register;
  private final long[] outlasting = new long[BUDGETS.size()];
  private long lanes;
  private long work;

  /** Watches a register of a state's plan, whose bit i says that a lane outlasts budget i. */
  public LoopTrial(State state, int register) {
    this.state = state;
    this.register = register;
  }

  public State state() {
    return state;
  }

  /** Reads what a run of the plan has left, and says whether enough is known. */
  public boolean watch(int[][] registers, int count, int operations) {
    int[] bits = registers[register];
    // A few lanes of each run tell enough.
    for (int lane = 0; lane < count; lane += SAMPLE_STEP) {
      for (int budget = 0; budget < outlasting.length; budget++) {
        outlasting[budget] += bits[lane] >> budget & 1;
      }
      lanes++;
    }
    work += (long) count * operations;
    return work > LENGTH;
  }

  /** The expected cost of a lane's whole loop, in a plan of so many operations with a budget. */
  public double cost(int budget, int operations) {
    double done = 1 - (double) outlasting[budget] / lanes;
    return done < FEWEST_DONE ? Double.POSITIVE_INFINITY : (operations + ROUND_TRIP) / done;
  }
}
