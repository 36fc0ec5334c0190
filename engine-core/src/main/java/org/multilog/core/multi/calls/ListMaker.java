package org.multilog.core.multi.calls;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Heap;
import org.multilog.core.multi.tree.Subset;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Sym.Slot;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.spi.LaneForm;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;

/** Does a builtin that makes a list of cells, straight onto the heap and without any term. */
abstract class ListMaker {
  /** The result for a lane that is the builtin's business after all. */
  static final int DECLINED = Cells.HOLE;

  private static final int MOST_ELEMENTS = 512;

  final Heap heap;
  final int header;
  final int nil;
  final int[] elements = new int[MOST_ELEMENTS];

  private ListMaker(Heap heap) {
    this.heap = heap;
    header = heap.header(Functor.CONS);
    nil = heap.put(Atom.NIL);
  }

  /** The maker for the first goal of a subset, or null if there is none. */
  static @Nullable ListMaker of(LaneForm form, Subset subset, Heap heap) {
    Sym goal = subset.state.head().term();
    if (form == LaneForm.KEPT && isResult(goal.arg(2)) && Keeping.fits(goal.arg(0), goal.arg(1))) {
      return new Keeping(
          heap, columns(goal.arg(0), subset, heap), columns(goal.arg(1), subset, heap));
    }
    if (form == LaneForm.REVERSE_ONTO
        && isResult(goal.arg(2))
        && isCell(goal.arg(0))
        && isCell(goal.arg(1))) {
      return new Reversing(
          heap, column(goal.arg(0), subset, heap), column(goal.arg(1), subset, heap));
    }
    if ((form == LaneForm.SORT || form == LaneForm.MSORT)
        && isResult(goal.arg(1))
        && goal.arg(0) instanceof MultiVariable list
        && list.value().mayBeBuilt()) {
      return new Sorting(heap, subset.columns[list.value().column()], form == LaneForm.MSORT);
    }
    return null;
  }

  private static boolean isResult(Sym term) {
    return term instanceof Slot slot && slot.maybe() == null;
  }

  /** The cells of each argument of a structure. */
  private static int[][] columns(Sym structure, Subset subset, Heap heap) {
    Sym[] args = Syms.args(structure);
    int[][] columns = new int[args.length][];
    for (int i = 0; i < args.length; i++) {
      columns[i] = column(args[i], subset, heap);
    }
    return columns;
  }

  private static int[] column(Sym term, Subset subset, Heap heap) {
    if (term instanceof MultiVariable multi) {
      return subset.columns[multi.value().column()];
    }
    int[] column = new int[subset.size];
    Arrays.fill(column, heap.put(Syms.toTerm(term, Map.of())));
    return column;
  }

  private static boolean isCell(Sym term) {
    return term.isConstant() || (term instanceof MultiVariable multi && multi.value().isCell());
  }

  /** The cell of the list of a lane. */
  abstract int list(int lane);

  /** {@code sort/2} or {@code msort/2} of a short list. */
  private static final class Sorting extends ListMaker {
    private final int[] lists;
    private final boolean keepsRepeats;

    Sorting(Heap heap, int[] lists, boolean keepsRepeats) {
      super(heap);
      this.lists = lists;
      this.keepsRepeats = keepsRepeats;
    }

    @Override
    int list(int lane) {
      int size = 0;
      int rest = lists[lane];
      for (int read = 0; read < MOST_ELEMENTS && heap.isCons(rest, header); read++) {
        size = insert(heap.head(rest), size);
        rest = heap.tail(rest);
      }
      return rest == nil ? heap.putList(elements, size, header, nil) : DECLINED;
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
  }

  /** {@code '$kept'/3}. */
  private static final class Keeping extends ListMaker {
    private final int[][] words;
    private final int[][] items;

    Keeping(Heap heap, int[][] words, int[][] items) {
      super(heap);
      this.words = words;
      this.items = items;
    }

    static boolean fits(Sym words, Sym items) {
      int count = Syms.args(items).length;
      boolean fits =
          count > 0 && count <= MOST_ELEMENTS && count <= Short.SIZE * Syms.args(words).length;
      for (Sym word : Syms.args(words)) {
        fits &= Syms.isInteger(word) && isCell(word);
      }
      for (Sym item : Syms.args(items)) {
        fits &= isCell(item);
      }
      return fits;
    }

    @Override
    int list(int lane) {
      int size = 0;
      for (int i = 0; i < items.length; i++) {
        // An item that is not kept is overwritten by the next: a branch would be a coin toss.
        elements[size] = items[i][lane];
        size += words[i / Short.SIZE][lane] >> (i % Short.SIZE) & 1;
      }
      return heap.putList(elements, size, header, nil);
    }
  }

  /** {@code '$onto'/3}. */
  private static final class Reversing extends ListMaker {
    private final int[] lists;
    private final int[] tails;

    Reversing(Heap heap, int[] lists, int[] tails) {
      super(heap);
      this.lists = lists;
      this.tails = tails;
    }

    @Override
    int list(int lane) {
      int list = tails[lane];
      int rest = lists[lane];
      for (; heap.isCons(rest, header); rest = heap.tail(rest)) {
        list = heap.putCons(header, heap.head(rest), list);
      }
      return rest == nil ? list : DECLINED;
    }
  }
}
