package org.multilog.core.multi;

import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Heap;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Multi;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;

/** Does {@code sort/2} or {@code msort/2} on a column of lists, where they lie on the heap. */
final class HeapSort {
  /** The result for what is no list, or a long one, and so is the builtin's business. */
  static final int DECLINED = Cells.HOLE;

  private static final Functor SORT = Functor.of("sort", 2);
  private static final Functor MSORT = Functor.of("msort", 2);
  private static final int MOST_ELEMENTS = 128;

  private final Heap heap;
  private final int[] lists;
  private final boolean keepsRepeats;
  private final int header;
  private final int nil;
  private final int[] elements = new int[MOST_ELEMENTS];

  HeapSort(Heap heap, Functor builtin, Subset subset) {
    this.heap = heap;
    lists = subset.columns[((Multi) subset.state.head().term().arg(0)).value().column()];
    keepsRepeats = builtin == MSORT;
    header = heap.header(Functor.CONS);
    nil = heap.put(Atom.NIL);
  }

  static boolean applies(Functor builtin, State state) {
    Sym goal = state.head().term();
    return (builtin == SORT || builtin == MSORT)
        && goal.arg(0) instanceof Multi list
        && list.value().mayBeBuilt()
        && goal.arg(1) instanceof Slot result
        && result.maybe() == null;
  }

  /** The cell of the sorted list of a lane. */
  int sorted(int lane) {
    int size = 0;
    int rest = lists[lane];
    for (int read = 0; read < MOST_ELEMENTS && heap.fetch(rest, 0) == header; read++) {
      size = insert(heap.fetch(rest, 1), size);
      rest = heap.fetch(rest, 2);
    }
    return rest == nil ? list(size) : DECLINED;
  }

  /** Puts a cell among so many sorted elements, and gives their new number. */
  private int insert(int cell, int size) {
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      int order = heap.order(cell, elements[middle]);
      if (order == 0 && !keepsRepeats) {
        return size;
      }
      if (order < 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    System.arraycopy(elements, low, elements, low + 1, size - low);
    elements[low] = cell;
    return size + 1;
  }

  private int list(int size) {
    int at = heap.allocate(3 * size);
    int[] words = heap.words();
    int list = nil;
    for (int i = size - 1; i >= 0; i--, at += 3) {
      words[at] = header;
      words[at + 1] = elements[i];
      words[at + 2] = list;
      list = Heap.cellAt(at);
    }
    return list;
  }
}
