package org.multilog.core.plan.state;

import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneProgram;

/** How a column of a child is made from the registers of its parent. Only survivors pay for it. */
public sealed interface Source {
  /** The value for a child of a lane, at a position among the children of its exit. */
  int value(int[][] registers, int lane, int position, Heap heap);

  /** A register plus a constant, and plus the child's position if it is ranged. */
  record Copy(int register, int add, boolean ranged) implements Source {
    static Copy constant(int value) {
      return new Copy(LaneProgram.ZERO, value, false);
    }

    @Override
    public int value(int[][] registers, int lane, int position, Heap heap) {
      int base = register == LaneProgram.ZERO ? 0 : registers[register][lane];
      return base + add + (ranged ? position : 0);
    }
  }

  /** A number of 64 bits, as a cell. */
  record Box(boolean integer, Copy low, Copy high) implements Source {
    @Override
    public int value(int[][] registers, int lane, int position, Heap heap) {
      long bits =
          Cells.join(low.value(registers, lane, 0, heap), high.value(registers, lane, 0, heap));
      return integer ? heap.putInteger(bits) : heap.box(Cells.FLOAT, bits);
    }
  }

  /** A new structure on the heap. */
  final class Structure implements Source {
    private final int header;
    private final Source[] args;

    Structure(int header, Source[] args) {
      this.header = header;
      this.args = args;
    }

    public int header() {
      return header;
    }

    public int arity() {
      return args.length;
    }

    public Source arg(int index) {
      return args[index];
    }

    @Override
    public int value(int[][] registers, int lane, int position, Heap heap) {
      int at = heap.allocate(1 + args.length);
      heap.words()[at] = header;
      for (int i = 0; i < args.length; i++) {
        // The argument comes first, because building it may replace the heap's array.
        int cell = args[i].value(registers, lane, position, heap);
        heap.words()[at + 1 + i] = cell;
      }
      return Heap.cellAt(at);
    }
  }
}
