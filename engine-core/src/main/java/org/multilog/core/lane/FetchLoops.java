package org.multilog.core.lane;

import java.util.Arrays;

/** The loops of {@link Op#FETCH}. */
final class FetchLoops {
  private FetchLoops() {}

  /** Most columns refer to one heap alone, and then the other is not read. */
  static void fetch(int[] out, int[] a, Heap heap, int k, boolean constantsOnly, int n) {
    int[] shared = heap.constants().words();
    if (constantsOnly) {
      fetchFrom(out, a, shared, Cells.FIRST_CONSTANT, k, n);
    } else if (refersToConstant(a, n)) {
      fetchFromBoth(out, a, heap.words(), shared, k, n);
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

  /** Lanes come to the ends of their lists by turns, so a mask takes the place of a branch. */
  private static void fetchFrom(int[] out, int[] a, int[] words, int origin, int k, int n) {
    // Seen from either origin, an integer or an atom lies outside any heap.
    int end = words.length - k;
    if (end <= 0) {
      Arrays.fill(out, 0, n, 0);
      return;
    }
    for (int i = 0; i < n; i++) {
      int at = a[i] - origin;
      int inside = (~at & (at - end)) >> 31;
      out[i] = words[(at & inside) + k] & inside;
    }
  }

  private static void fetchFromBoth(int[] out, int[] a, int[] own, int[] shared, int k, int n) {
    for (int i = 0; i < n; i++) {
      int zone = a[i] >> Cells.ZONE_SHIFT;
      int inOwn = a[i] - Integer.MIN_VALUE + k;
      int inShared = a[i] - Cells.FIRST_CONSTANT + k;
      int isOwn = ((zone + 1) & (inOwn - own.length)) >> 31;
      int isShared = ((1 - zone) & (inShared - shared.length)) >> 31;
      out[i] = (own[inOwn & isOwn] & isOwn) | (shared[inShared & isShared] & isShared);
    }
  }
}
