package org.multilog.core.builtin.term;

import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.StandardOrder;

/** A stable sort of elements by keys in the standard order, or in its reverse. */
final class MergeSort {
  private static final int SORTED_BY_INSERTION = 8;

  private final Term[] keys;
  private final int direction;
  private long comparisons;

  private MergeSort(Term[] keys, boolean descending) {
    this.keys = keys;
    this.direction = descending ? -1 : 1;
  }

  /** The positions of some dereferenced keys, in the order of the keys. */
  static int[] order(Term[] keys, boolean descending) {
    int[] positions = new int[keys.length];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = i;
    }
    new MergeSort(keys, descending).sort(positions.clone(), positions, 0, keys.length);
    return positions;
  }

  /** Both arrays hold the same positions in the range. They end up in order in the second. */
  private void sort(int[] spare, int[] sorted, int from, int to) {
    if (to - from <= SORTED_BY_INSERTION) {
      insertionSort(sorted, from, to);
      return;
    }
    int middle = (from + to) >>> 1;
    sort(sorted, spare, from, middle);
    sort(sorted, spare, middle, to);
    int left = from;
    int right = middle;
    int next = from;
    if (isAfter(spare[middle - 1], spare[middle])) {
      while (left < middle && right < to) {
        sorted[next++] = isAfter(spare[left], spare[right]) ? spare[right++] : spare[left++];
      }
    }
    System.arraycopy(spare, left, sorted, next, middle - left);
    System.arraycopy(spare, right, sorted, next + middle - left, to - right);
  }

  private void insertionSort(int[] sorted, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int position = sorted[i];
      int hole = i;
      for (; hole > from && isAfter(sorted[hole - 1], position); hole--) {
        sorted[hole] = sorted[hole - 1];
      }
      sorted[hole] = position;
    }
  }

  private boolean isAfter(int one, int other) {
    Watch.step(comparisons++);
    return direction * Integer.signum(StandardOrder.compare(keys[one], keys[other])) > 0;
  }
}
