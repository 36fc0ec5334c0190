package org.multilog.core.lane;

/**
 * The loops of {@link Op#FETCH}. Lanes come to the ends of their lists by turns, so no loop
 * branches: a lane that refers to nothing reads the last word of the store, which is always 0.
 */
final class FetchLoops {
  private FetchLoops() {}

  /** Most columns refer to one heap alone, and then the other is not read. */
  static void fetch(
      int[] out, int[] a, Heap heap, int k, boolean constantsOnly, int[] scratch, int n) {
    int[] shared = heap.constants().words();
    if (constantsOnly) {
      fetchFrom(out, a, shared, Cells.FIRST_CONSTANT, k, n);
    } else if (refersToConstant(a, n)) {
      fetchFrom(scratch, a, shared, Cells.FIRST_CONSTANT, k, n);
      fetchFrom(out, a, heap.words(), Integer.MIN_VALUE, k, n);
      NarrowLoops.or(out, out, scratch, n);
    } else {
      fetchFrom(out, a, heap.words(), Integer.MIN_VALUE, k, n);
    }
  }

  private static boolean refersToConstant(int[] cells, int n) {
    for (int i = 0; i < n; i++) {
      if (cells[i] >= Cells.FIRST_CONSTANT) {
        return true;
      }
    }
    return false;
  }

  private static void fetchFrom(int[] out, int[] a, int[] words, int origin, int k, int n) {
    int last = words.length - 1;
    locate(out, a, origin, Math.min(k, last), last, n);
    Columns.gather(out, words, out, 0, n);
  }

  /** Seen from either origin, an integer or an atom lies outside any heap. */
  private static void locate(int[] out, int[] a, int origin, int k, int last, int n) {
    for (int i = 0; i < n; i++) {
      int at = a[i] - origin;
      int beyond = at + k - last;
      out[i] = last + (beyond & ((~at & beyond) >> 31));
    }
  }
}
