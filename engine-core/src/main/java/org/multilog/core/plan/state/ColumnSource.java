package org.multilog.core.plan.state;

import java.util.List;
import org.multilog.core.lane.LaneProgram;

/** How a column of a child is made from the registers of its parent. Only survivors pay for it. */
public sealed interface ColumnSource {
  /** A register plus a constant, and plus the child's position if it is ranged. */
  record Copy(int register, int add, boolean ranged) implements ColumnSource {
    static Copy constant(int value) {
      return new Copy(LaneProgram.ZERO, value, false);
    }
  }

  /** A number of 64 bits, as a cell. */
  record Box(boolean integer, Copy low, Copy high) implements ColumnSource {}

  /** A new structure on the heap. */
  record Structure(int header, List<ColumnSource> args) implements ColumnSource {}
}
