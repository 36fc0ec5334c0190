package org.multilog.core.plan.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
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
      return registers[register][lane] + add + (ranged ? position : 0);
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

  /** That one of some structures whose header is in a register, and else another source. */
  record Switch(Copy tag, List<Structure> structures, Source otherwise) implements Source {
    @Override
    public int value(int[][] registers, int lane, int position, Heap heap) {
      int header = tag.value(registers, lane, position, heap);
      for (int i = 0; i < structures.size(); i++) {
        if (structures.get(i).header == header) {
          return structures.get(i).value(registers, lane, position, heap);
        }
      }
      return otherwise.value(registers, lane, position, heap);
    }
  }

  /** A new structure on the heap. */
  final class Structure implements Source {
    private final int header;
    private final Source[] args;

    /** Made when it is first written. */
    private volatile @Nullable Stencil stencil;

    private boolean boxed;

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
      Stencil flat = stencil;
      if (flat == null && !boxed) {
        flat = Stencil.of(this);
        stencil = flat;
        boxed = flat == null;
      }
      return flat != null
          ? flat.write(registers, lane, position, heap)
          : writeParts(registers, lane, position, heap);
    }

    private int writeParts(int[][] registers, int lane, int position, Heap heap) {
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
