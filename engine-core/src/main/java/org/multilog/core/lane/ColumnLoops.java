package org.multilog.core.lane;

/** Loops over the first lanes of a column, for those who work between lane programs. */
public final class ColumnLoops {
  private ColumnLoops() {}

  /** Reads a column at some rows, and adds a constant. */
  public static void gather(int[] out, int[] from, int[] rows, int add, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = from[rows[i]] + add;
    }
  }

  /** Writes a column at some rows. */
  public static void scatter(int[] out, int[] from, int[] rows, int n) {
    for (int i = 0; i < n; i++) {
      out[rows[i]] = from[i];
    }
  }

  public static long sum(int[] column, int n) {
    long total = 0;
    for (int i = 0; i < n; i++) {
      total += column[i];
    }
    return total;
  }
}
