package org.multilog.core.lane;

import java.util.Arrays;

/**
 * The loops of the operations that read the heap. Lanes come to the ends of their lists by turns,
 * so a branch for each lane would be a coin toss.
 */
final class HeapLoops {
  private HeapLoops() {}

  /** A lane that refers to nothing reads the last word of a store, which is always 0. */
  static void fetch(int[] out, int[] a, Heap heap, int k, boolean constantsOnly, int n) {
    int[] shared = heap.constants().words();
    if (constantsOnly) {
      locate(out, a, Math.min(k, shared.length - 1), shared.length - 1, n);
      ColumnLoops.gather(out, shared, out, 0, n);
      return;
    }
    int mirror = heap.mirror(shared);
    int[] own = heap.words();
    if (mirror < 0 || k >= shared.length) {
      for (int i = 0; i < n; i++) {
        out[i] = Heap.fetch(own, shared, a[i], k);
      }
    } else {
      locate(out, a, k, mirror, own.length - 1, n);
      ColumnLoops.gather(out, own, out, 0, n);
    }
  }

  /** Seen from the first constant, every other cell lies outside the constants. */
  private static void locate(int[] out, int[] a, int k, int last, int n) {
    for (int i = 0; i < n; i++) {
      int at = a[i] - Cells.FIRST_CONSTANT;
      int beyond = at + k - last;
      out[i] = last + (beyond & ((~at & beyond) >> 31));
    }
  }

  /** The same in a heap that has a copy of the constants at a position. */
  private static void locate(int[] out, int[] a, int k, int mirror, int last, int n) {
    int shift = mirror + Cells.FIRST_CONSTANT;
    for (int i = 0; i < n; i++) {
      int constant = (~a[i] & (a[i] << 1)) >> 31;
      int at = a[i] - Integer.MIN_VALUE + (constant & shift);
      int beyond = at + k - last;
      out[i] = last + (beyond & ((~at & beyond) >> 31));
    }
  }

  /** Only two references that differ can be the same term and not the same cell. */
  static void same(int[] out, int[] a, int[] b, int[] c, Heap heap, Tile tile, int n) {
    int[] agree = tile.spare;
    int[] doubtful = tile.scratch;
    NarrowLoops.equal(agree, a, b, c, 0, n);
    doubt(doubtful, a, agree, b, c, n);
    int[] zeros = tile.narrow[LaneProgram.ZERO];
    for (int from = 0, skip; (skip = Arrays.mismatch(doubtful, from, n, zeros, from, n)) >= 0; ) {
      from += skip;
      do {
        agree[from] = heap.same(b[from], c[from]) ? a[from] : 0;
      } while (++from < n && doubtful[from] != 0);
    }
    System.arraycopy(agree, 0, out, 0, n);
  }

  private static void doubt(int[] out, int[] a, int[] agree, int[] b, int[] c, int n) {
    for (int i = 0; i < n; i++) {
      // The two top bits of a reference differ.
      int refer = (b[i] ^ (b[i] << 1)) & (c[i] ^ (c[i] << 1));
      out[i] = (a[i] ^ agree[i]) & (refer >> 31);
    }
  }

  static void order(int[] out, int[] a, int[] b, int[] c, Heap heap, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] == 0 ? 0 : heap.order(b[i], c[i]) & a[i];
    }
  }

  static void find(int[] out, int[] a, int[] b, int[] c, Heap heap, int header, int end, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] == 0 ? 0 : heap.find(b[i], c[i], header, end) & a[i];
    }
  }

  static void length(int[] out, int[] a, Heap heap, int header, int end, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = heap.length(a[i], header, end);
    }
  }
}
