package org.multilog.core.lane;

/** Several narrow operations as one loop over the lanes. */
public abstract class FusedLoop {
  /**
   * A loop in the place of some instructions of a program.
   *
   * @param to the index after the last of them
   * @param operands the registers that the loop reads, and then those that it writes
   */
  @SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes it.
  public record Use(FusedLoop loop, int to, int[] operands) {}

  protected FusedLoop() {}

  /**
   * Runs it on the first lanes of some registers, and gives their number.
   *
   * @param operands for each input and then each output, its register or else its value
   */
  public abstract int run(int[][] registers, int[] operands, int lanes);
}
