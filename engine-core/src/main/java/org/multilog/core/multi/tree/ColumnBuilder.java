package org.multilog.core.multi.tree;

import org.multilog.core.lane.Cells;
import org.multilog.core.lane.ColumnLoops;
import org.multilog.core.lane.Heap;
import org.multilog.core.plan.state.ColumnSource;
import org.multilog.core.plan.state.Exit.Link;

/** Makes one column for children that come down one exit. Terms go to the heap a word at a time. */
public final class ColumnBuilder {
  /**
   * Some children of one pending children.
   *
   * @param rows the parent of each
   * @param positions the place of each among the children of its parent
   */
  @SuppressWarnings("ArrayRecordComponent") // It only carries arrays from one call to the next.
  record Children(int[][] registers, int[] rows, int[] positions, int size) {}

  private final ArrayPool pool;
  private final Heap heap;

  public ColumnBuilder(ArrayPool pool, Heap heap) {
    this.pool = pool;
    this.heap = heap;
  }

  /** The columns of one child. */
  public int[] makeOne(Link link, int[][] registers, int row, int position) {
    Children one = new Children(registers, new int[] {row}, new int[] {position}, 1);
    int[] cells = new int[link.target().columns()];
    int[] cell = new int[1];
    for (int column = 0; column < cells.length; column++) {
      make(cell, link.source(column), one);
      cells[column] = cell[0];
    }
    return cells;
  }

  void make(int[] out, ColumnSource source, Children children) {
    if (source instanceof ColumnSource.Copy copy) {
      ColumnLoops.gather(
          out, children.registers[copy.register()], children.rows, copy.add(), children.size);
      for (int i = 0; copy.ranged() && i < children.size; i++) {
        out[i] += children.positions[i];
      }
    } else if (source instanceof ColumnSource.Structure structure) {
      build(out, structure, children);

    } else {
      box(out, (ColumnSource.Box) source, children);
    }
  }

  /**
   * The same for those of a group of children that stand at some places. The others are left as
   * they are.
   */
  void makeSome(int[] out, ColumnSource source, Children children, int[] places, int size) {
    int[][] arrays = pool.take(3, size);
    ColumnLoops.gather(arrays[0], children.rows, places, 0, size);
    ColumnLoops.gather(arrays[1], children.positions, places, 0, size);
    make(arrays[2], source, new Children(children.registers, arrays[0], arrays[1], size));
    ColumnLoops.scatter(out, arrays[2], places, size);
    for (int[] array : arrays) {
      pool.give(array);
    }
  }

  private void build(int[] out, ColumnSource.Structure structure, Children children) {
    int stride = 1 + structure.args().size();
    int first = heap.allocate((int) Math.min(Integer.MAX_VALUE, (long) stride * children.size));
    for (int word = 1; word < stride; word++) {
      // The argument comes first, because building it may replace the heap's array.
      make(out, structure.args().get(word - 1), children);
      spread(heap.words(), first + word, stride, out, children.size);
    }
    head(out, heap.words(), first, stride, structure.header(), children.size);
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

  private void box(int[] out, ColumnSource.Box box, Children children) {
    int[] high = pool.take(children.size);
    make(out, box.low(), children);
    make(high, box.high(), children);
    for (int i = 0; i < children.size; i++) {
      long bits = Cells.join(out[i], high[i]);
      out[i] = box.integer() ? heap.putInteger(bits) : heap.box(Cells.FLOAT, bits);
    }
    pool.give(high);
  }
}
