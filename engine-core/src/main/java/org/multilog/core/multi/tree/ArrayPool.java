package org.multilog.core.multi.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.multilog.core.tuning.MultiTuning;

/**
 * The arrays of one worker. They are reused, so a search allocates no column once it is under way.
 */
public final class ArrayPool {
  /** Says that the lanes need more memory than the query may hold. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  private static final int SMALLEST_BITS = 4;

  private final List<Deque<int[]>> free = new ArrayList<>();
  private final long limit;
  private long bytesInUse;
  private int[] zeros = new int[0];

  public ArrayPool(long limit) {
    this.limit = limit;
    for (int bits = 0; bits < Integer.SIZE; bits++) {
      free.add(new ArrayDeque<>());
    }
  }

  /** An array of at least a length, with any contents. */
  public int[] take(int length) {
    int bits =
        Math.max(
            SMALLEST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, length - 1)));
    bytesInUse += (long) Integer.BYTES << bits;
    require(bits == Integer.SIZE - 1 ? Long.MAX_VALUE / 2 : 0);
    int[] array = free.get(bits).pollLast();
    return array != null ? array : new int[1 << bits];
  }

  public int[][] take(int count, int length) {
    int[][] arrays = new int[count][];
    for (int i = 0; i < count; i++) {
      arrays[i] = take(length);
    }
    return arrays;
  }

  void give(int[] array) {
    forget(array);
    if (array.length <= MultiTuning.LARGEST_POOLED) {
      free.get(Integer.numberOfTrailingZeros(array.length)).addLast(array);
    }
  }

  /** Stops counting an array that another thread may still read. */
  void forget(int[] array) {
    bytesInUse -= (long) Integer.BYTES * array.length;
  }

  /**
   * Stops counting the arrays that were never given back, because an exception cut a step short.
   */
  public void forgetAll() {
    bytesInUse = 0;
  }

  /** An array of at least so many zeros, which nobody may change. */
  int[] zeros(int length) {
    if (zeros.length < length) {
      zeros = new int[Math.max(length, 2 * zeros.length)];
    }
    return zeros;
  }

  /** Checks that there is room for the arrays in use and for so many bytes more. */
  public void require(long bytes) {
    if (bytesInUse + bytes > limit) {
      throw new Exhausted();
    }
  }

  public long bytesInUse() {
    return bytesInUse;
  }

  /** Whether subsets should be narrow from here on, so that a deep search still fits. */
  public boolean isTight() {
    return bytesInUse > limit / 4;
  }
}
