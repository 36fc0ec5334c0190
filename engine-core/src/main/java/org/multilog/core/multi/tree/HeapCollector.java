package org.multilog.core.multi.tree;

import java.util.Arrays;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Heap;

/** Frees the heap terms that only finished lanes referred to, when a long run never backtracks. */
public final class HeapCollector {
  private final Heap heap;
  private final int floor;

  /** The words above the floor as they were. A copied term's header there is its new cell. */
  private final int[] old;

  private HeapCollector(Heap heap, int floor) {
    this.heap = heap;
    this.floor = floor;
    old = Arrays.copyOfRange(heap.words(), floor, heap.top());
  }

  /** Keeps of the terms above a position only those that a level refers to. */
  public static void collect(Heap heap, int floor, Level level) {
    HeapCollector collector = new HeapCollector(heap, floor);
    heap.truncate(floor);
    for (Subset subset : level.subsets) {
      for (int column = 0; column < subset.columns.length; column++) {
        int[] cells = subset.columns[column];
        for (int lane = 0; subset.state.refers(column) && lane < subset.size; lane++) {
          cells[lane] = collector.move(cells[lane]);
        }
      }
    }
    collector.moveArguments();
  }

  private int move(int cell) {
    int at = cell - Heap.cellAt(floor);
    if (cell >= Cells.MIN_INTEGER || at < 0) {
      return cell;
    }
    if (old[at] > 0) {
      int length = 1 + heap.size(old[at]);
      int copy = heap.allocate(length);
      System.arraycopy(old, at, heap.words(), copy, length);
      old[at] = Heap.cellAt(copy);
    }
    return old[at];
  }

  /** Walks the copies as a queue, so that no term is too deep. */
  private void moveArguments() {
    int[] words = heap.words();
    for (int at = floor; at < heap.top(); at += 1 + heap.size(words[at])) {
      int arity = Cells.kind(words[at]) == Cells.STRUCTURE ? heap.size(words[at]) : 0;
      for (int i = 1; i <= arity; i++) {
        words[at + i] = move(words[at + i]);
      }
    }
  }
}
