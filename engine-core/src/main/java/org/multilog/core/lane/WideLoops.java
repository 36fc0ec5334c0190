package org.multilog.core.lane;

import java.util.Arrays;

/**
 * The loops of the operations that read or write 64 bits.
 *
 * <p>A wide register is two narrow ones, since a loop that mixes widths does not vectorise. A
 * result may take the place of an operand, so its high half, which needs both halves, is written
 * first.
 */
final class WideLoops {
  private WideLoops() {}

  static void run(LaneInstruction step, Tile tile, int n) {
    switch (step.op()) {
      case WIDE_CONSTANT -> {
        Arrays.fill(tile.low[step.target()], 0, n, (int) step.k());
        Arrays.fill(tile.high[step.target()], 0, n, (int) (step.k() >> Integer.SIZE));
      }
      case WIDEN, JOIN -> join(step, tile, n);
      case HALF -> {
        int[] half = (step.k() == 0 ? tile.low : tile.high)[step.a()];
        System.arraycopy(half, 0, tile.narrow[step.target()], 0, n);
      }
      case WIDE_COMPARE -> {
        int[] out = tile.narrow[step.target()];
        compare(out, tile.high[step.a()], tile.high[step.b()], Integer.MIN_VALUE, n);
        compare(tile.scratch, tile.low[step.a()], tile.low[step.b()], 0, n);
        breakTies(out, tile.scratch, n);
      }
      case WIDE_ADD, WIDE_SUBTRACT, WIDE_MULTIPLY -> calculate(step, tile, n);
      case WIDE_GCD -> tile.divisors().wide(step, tile, n);
      case WIDE_AND, WIDE_OR, WIDE_XOR, WIDE_SELECT -> {
        combine(step, tile.narrow, tile.high, n);
        combine(step, tile.narrow, tile.low, n);
      }
      default -> LongLoops.run(step, tile, n);
    }
  }

  private static void join(LaneInstruction step, Tile tile, int n) {
    int[] low = tile.narrow[step.a()];
    System.arraycopy(low, 0, tile.low[step.target()], 0, n);
    if (step.op() == Op.JOIN) {
      System.arraycopy(tile.narrow[step.b()], 0, tile.high[step.target()], 0, n);
    } else {
      NarrowLoops.extract(tile.high[step.target()], low, -1, Integer.SIZE - 1, n);
    }
  }

  /** One half of an operation in which no bit affects another. */
  private static void combine(LaneInstruction step, int[][] narrow, int[][] halves, int n) {
    int[] out = halves[step.target()];
    int[] b = halves[step.b()];
    switch (step.op()) {
      case WIDE_AND -> NarrowLoops.and(out, halves[step.a()], b, n);
      case WIDE_OR -> NarrowLoops.or(out, halves[step.a()], b, n);
      case WIDE_XOR -> NarrowLoops.xor(out, halves[step.a()], b, n);
      default -> NarrowLoops.select(out, narrow[step.a()], b, halves[step.c()], n);
    }
  }

  private static void calculate(LaneInstruction step, Tile tile, int n) {
    int[] a = tile.low[step.a()];
    int[] b = tile.low[step.b()];
    int[] highA = tile.high[step.a()];
    int[] highB = tile.high[step.b()];
    int[] out = tile.low[step.target()];
    int[] highOut = tile.high[step.target()];
    if (step.op() == Op.WIDE_ADD) {
      addHigh(highOut, highA, highB, a, b, n);
      NarrowLoops.add(out, a, b, 0, n);
    } else if (step.op() == Op.WIDE_SUBTRACT) {
      subtractHigh(highOut, highA, highB, a, b, n);
      NarrowLoops.subtract(out, a, b, 0, n);
    } else {
      NarrowLoops.multiplyHigh(tile.scratch, a, b, n);
      addCrossProducts(tile.scratch, highA, highB, a, b, n);
      System.arraycopy(tile.scratch, 0, highOut, 0, n);
      NarrowLoops.multiply(out, a, b, n);
    }
  }

  private static void addHigh(int[] out, int[] highA, int[] highB, int[] a, int[] b, int n) {
    for (int i = 0; i < n; i++) {
      int carry = (a[i] & b[i]) | ((a[i] | b[i]) & ~(a[i] + b[i]));
      out[i] = highA[i] + highB[i] + (carry >>> 31);
    }
  }

  private static void subtractHigh(int[] out, int[] highA, int[] highB, int[] a, int[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = highA[i] - highB[i] + borrow(a[i], b[i]);
    }
  }

  private static void addCrossProducts(
      int[] sum, int[] highA, int[] highB, int[] a, int[] b, int n) {
    for (int i = 0; i < n; i++) {
      sum[i] += highA[i] * b[i] + highB[i] * a[i];
    }
  }

  /** All ones if one number is below another, both without a sign. */
  private static int borrow(int a, int b) {
    return ((~a & b) | (~(a ^ b) & (a - b))) >> 31;
  }

  /** The sign of {@code a - b}, as numbers without a sign once a bit of each is flipped. */
  private static void compare(int[] out, int[] a, int[] b, int flip, int n) {
    for (int i = 0; i < n; i++) {
      int gap = a[i] - b[i];
      out[i] = borrow(a[i] ^ flip, b[i] ^ flip) | ((gap | -gap) >>> 31);
    }
  }

  private static void breakTies(int[] signs, int[] lesser, int n) {
    for (int i = 0; i < n; i++) {
      signs[i] |= lesser[i] & ((signs[i] & 1) - 1);
    }
  }
}
