package org.multilog.core.multi;

import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Columns;
import org.multilog.core.lane.Heap;
import org.multilog.core.plan.state.Exit.Link;
import org.multilog.core.plan.state.Source;

/** Makes one column for children that come down one exit. Terms go to the heap a word at a time. */
final class Mason {
  /**
   * Some children of one brood.
   *
   * @param rows the parent of each
   * @param positions the place of each among the children of its parent
   */
  @SuppressWarnings("ArrayRecordComponent") // It only carries arrays from one call to the next.
  record Litter(int[][] registers, int[] rows, int[] positions, int size) {}

  private final Pool pool;
  private final Heap heap;

  Mason(Pool pool, Heap heap) {
    this.pool = pool;
    this.heap = heap;
  }

  /** The columns of one child. */
  int[] makeOne(Link link, int[][] registers, int row, int position) {
    Litter one = new Litter(registers, new int[] {row}, new int[] {position}, 1);
    int[] cells = new int[link.target().columns()];
    int[] cell = new int[1];
    for (int column = 0; column < cells.length; column++) {
      make(cell, link.source(column), one);
      cells[column] = cell[0];
    }
    return cells;
  }

  void make(int[] out, Source source, Litter litter) {
    if (source instanceof Source.Copy copy) {
      Columns.gather(out, litter.registers[copy.register()], litter.rows, copy.add(), litter.size);
      for (int i = 0; copy.ranged() && i < litter.size; i++) {
        out[i] += litter.positions[i];
      }
    } else if (source instanceof Source.Structure structure) {
      build(out, structure, litter);

    } else {
      box(out, (Source.Box) source, litter);
    }
  }

  /** The same for those of a litter that stand at some places. The others are left as they are. */
  void makeSome(int[] out, Source source, Litter litter, int[] places, int size) {
    int[][] arrays = pool.take(3, size);
    Columns.gather(arrays[0], litter.rows, places, 0, size);
    Columns.gather(arrays[1], litter.positions, places, 0, size);
    make(arrays[2], source, new Litter(litter.registers, arrays[0], arrays[1], size));
    Columns.scatter(out, arrays[2], places, size);
    for (int[] array : arrays) {
      pool.give(array);
    }
  }

  private void build(int[] out, Source.Structure structure, Litter litter) {
    int stride = 1 + structure.args().size();
    int first = heap.allocate((int) Math.min(Integer.MAX_VALUE, (long) stride * litter.size));
    for (int word = 1; word < stride; word++) {
      // The argument comes first, because building it may replace the heap's array.
      make(out, structure.args().get(word - 1), litter);
      spread(heap.words(), first + word, stride, out, litter.size);
    }
    head(out, heap.words(), first, stride, structure.header(), litter.size);
  }

  private static void spread(int[] words, int first, int stride, int[] cells, int n) {
    for (int i = 0; i < n; i++) {
      words[first + i * stride] = cells[i];
    }
  }

  private static void head(int[] out, int[] words, int first, int stride, int header, int n) {
    for (int i = 0; i < n; i++) {
      words[first + i * stride] = header;
      out[i] = Heap.cellAt(first + i * stride);
    }
  }

  private void box(int[] out, Source.Box box, Litter litter) {
    int[] high = pool.take(litter.size);
    make(out, box.low(), litter);
    make(high, box.high(), litter);
    for (int i = 0; i < litter.size; i++) {
      long bits = Cells.join(out[i], high[i]);
      out[i] = box.integer() ? heap.putInteger(bits) : heap.box(Cells.FLOAT, bits);
    }
    pool.give(high);
  }
}
