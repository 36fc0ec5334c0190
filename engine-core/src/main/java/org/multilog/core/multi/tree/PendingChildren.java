package org.multilog.core.multi.tree;

import java.util.Arrays;
import java.util.List;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.plan.state.Exit;

/**
 * The children of one subset, known but not yet made. It never changes, so threads may share it.
 */
public abstract sealed class PendingChildren permits ExitBitChildren, RowChildren {
  /** How far the children have been picked. */
  static final class Cursor {
    /** The number of the pending children's first exit among those of its n-stream. */
    final int firstExit;

    int lane;

    /** The children of that lane that have been picked. */
    int taken;

    Cursor(int firstExit, int lane, int taken) {
      this.firstExit = firstExit;
      this.lane = lane;
      this.taken = taken;
    }
  }

  final List<Exit> exits;

  /** What the exits read, laid out as the registers of a lane program are. */
  final int[][] registers;

  /** The number of rows in a register. */
  final int rows;

  PendingChildren(List<Exit> exits, int[][] registers, int rows) {
    this.exits = exits;
    this.registers = registers;
    this.rows = rows;
  }

  /** The registers for some inputs and outputs. */
  public static int[][] layOut(int[][] inputs, int[][] outputs, int rows, ArrayPool pool) {
    int[][] registers = new int[LaneProgram.FIRST_INPUT + inputs.length + outputs.length][];
    Arrays.fill(registers, 0, LaneProgram.FIRST_INPUT, pool.zeros(rows));
    System.arraycopy(inputs, 0, registers, LaneProgram.FIRST_INPUT, inputs.length);
    System.arraycopy(
        outputs, 0, registers, LaneProgram.FIRST_INPUT + inputs.length, outputs.length);
    return registers;
  }

  /** Picks the children of the lanes before a given one. It stops at a child that does not fit. */
  abstract void pick(Cursor cursor, int end, Picks picks);

  /** The number of children. */
  abstract long size();

  /** Whether any child may be in a scope. */
  boolean entersScope() {
    boolean enters = false;
    for (int exit = 0; exit < exits.size(); exit++) {
      enters |= exits.get(exit).depth() > 0;
    }
    return enters;
  }

  public final boolean isChildless() {
    return size() == 0;
  }
}
