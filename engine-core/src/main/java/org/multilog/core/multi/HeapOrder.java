package org.multilog.core.multi;

import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Heap;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Multi;
import org.multilog.core.term.Functor;
import org.multilog.core.term.StandardOrder;

/** Tests the standard order of two columns where their terms lie on the heap. */
final class HeapOrder {
  private HeapOrder() {}

  /** Whether each lane passes, or null if the goal is no such test. */
  static boolean @Nullable [] test(Functor builtin, Subset subset, Heap heap) {
    String name = builtin.name().name();
    boolean rising = name.equals("@<") || name.equals("@=<");
    Sym goal = subset.state.head().term();
    if (!(rising || name.equals("@>") || name.equals("@>="))
        || !(goal.arg(rising ? 0 : 1) instanceof Multi first && first.value().isCell())
        || !(goal.arg(rising ? 1 : 0) instanceof Multi second && second.value().isCell())) {
      return null;
    }
    int[] left = subset.columns[first.value().column()];
    int[] right = subset.columns[second.value().column()];
    int most = name.contains("=") ? 0 : -1;
    boolean[] passed = new boolean[subset.size];
    try {
      for (int lane = 0; lane < passed.length; lane++) {
        passed[lane] = compare(heap, left[lane], right[lane]) <= most;
      }
    } catch (StackOverflowError deep) {
      return null;
    }
    return passed;
  }

  /** Terms are only made where two differ in more than small integers. */
  private static int compare(Heap heap, int left, int right) {
    if (left == right || (Cells.isSmall(left) && Cells.isSmall(right))) {
      return Integer.compare(left, right);
    }
    int header = heap.fetch(left, 0);
    if (Cells.kind(header) != Cells.STRUCTURE || header != heap.fetch(right, 0)) {
      return StandardOrder.compare(heap.get(left), heap.get(right));
    }
    int arity = heap.size(header);
    int order = 0;
    for (int word = 1; order == 0 && word <= arity; word++) {
      order = compare(heap, heap.fetch(left, word), heap.fetch(right, word));
    }
    return order;
  }
}
