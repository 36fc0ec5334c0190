package org.multilog.core.lane;

import static org.multilog.core.lane.ScalarBackend.bits;
import static org.multilog.core.lane.ScalarBackend.real;

/** The loops of the wide operations that need all 64 bits at once, and so do not vectorise. */
final class LongLoops {
  private final int[] lowA;
  private final int[] highA;
  private final int[] lowB;
  private final int[] highB;

  /** The halves of the result. A narrow one is both. */
  private final int[] low;

  private final int[] high;

  private LongLoops(LaneInstruction step, Tile tile) {
    lowA = tile.low[step.a()];
    highA = tile.high[step.a()];
    lowB = tile.low[step.b()];
    highB = tile.high[step.b()];
    low = (step.op().givesWide() ? tile.low : tile.narrow)[step.target()];
    high = step.op().givesWide() ? tile.high[step.target()] : low;
  }

  static void run(LaneInstruction step, Tile tile, int n) {
    LongLoops loops = new LongLoops(step, tile);
    switch (step.op()) {
      case WIDE_QUOTIENT -> loops.quotient(n);
      case WIDE_MODULO -> loops.modulo(n);
      case WIDE_SHIFT_LEFT -> loops.shiftLeft(n);
      case WIDE_SHIFT_RIGHT -> loops.shiftRight(n);
      case PRODUCT_OVERFLOWS -> loops.productOverflows(n);
      case TO_FLOAT -> loops.toFloat(n);
      case FLOAT_TRUNCATE -> loops.truncate(n);
      case FLOAT_ADD -> loops.add(n);
      case FLOAT_SUBTRACT -> loops.subtract(n);
      case FLOAT_MULTIPLY -> loops.multiply(n);
      case FLOAT_DIVIDE -> loops.divide(n);
      case FLOAT_ROOT -> loops.root(n);
      case FLOAT_FUNCTION -> loops.function(step.k(), n);
      case FLOAT_POWER -> loops.power(n);
      case FLOAT_COMPARE -> loops.compare(n);
      default -> throw new IllegalArgumentException(step + " is not wide");
    }
  }

  private long a(int lane) {
    return Cells.join(lowA[lane], highA[lane]);
  }

  private long b(int lane) {
    return Cells.join(lowB[lane], highB[lane]);
  }

  private void put(int lane, long bits) {
    low[lane] = (int) bits;
    high[lane] = (int) (bits >> Integer.SIZE);
  }

  /** 1 or 0. Lanes finish by turns, and then divide by 0, so a branch would be a coin toss. */
  private static long isZero(long a) {
    return ~(a | -a) >>> 63;
  }

  private void quotient(int n) {
    for (int i = 0; i < n; i++) {
      long zero = isZero(b(i));
      put(i, (a(i) / (b(i) | zero)) & (zero - 1));
    }
  }

  private void modulo(int n) {
    for (int i = 0; i < n; i++) {
      long b = b(i);
      long rest = a(i) % (b | isZero(b));
      put(i, rest + (b & (((rest ^ b) & (rest | -rest)) >> 63)));
    }
  }

  private void shiftLeft(int n) {
    for (int i = 0; i < n; i++) {
      put(i, a(i) << b(i));
    }
  }

  private void shiftRight(int n) {
    for (int i = 0; i < n; i++) {
      put(i, a(i) >> b(i));
    }
  }

  private void productOverflows(int n) {
    for (int i = 0; i < n; i++) {
      low[i] = Math.multiplyHigh(a(i), b(i)) == (a(i) * b(i)) >> 63 ? 0 : -1;
    }
  }

  private void toFloat(int n) {
    for (int i = 0; i < n; i++) {
      put(i, bits((double) a(i)));
    }
  }

  private void truncate(int n) {
    for (int i = 0; i < n; i++) {
      put(i, (long) real(a(i)));
    }
  }

  private void add(int n) {
    for (int i = 0; i < n; i++) {
      put(i, bits(real(a(i)) + real(b(i))));
    }
  }

  private void subtract(int n) {
    for (int i = 0; i < n; i++) {
      put(i, bits(real(a(i)) - real(b(i))));
    }
  }

  private void multiply(int n) {
    for (int i = 0; i < n; i++) {
      put(i, bits(real(a(i)) * real(b(i))));
    }
  }

  private void divide(int n) {
    for (int i = 0; i < n; i++) {
      put(i, bits(real(a(i)) / real(b(i))));
    }
  }

  private void root(int n) {
    for (int i = 0; i < n; i++) {
      put(i, bits(Math.sqrt(real(a(i)))));
    }
  }

  private void function(long number, int n) {
    for (int i = 0; i < n; i++) {
      put(i, bits(ScalarBackend.function(number, real(a(i)))));
    }
  }

  private void power(int n) {
    for (int i = 0; i < n; i++) {
      put(i, bits(Math.pow(real(a(i)), real(b(i)))));
    }
  }

  private void compare(int n) {
    for (int i = 0; i < n; i++) {
      low[i] = ScalarBackend.compare(real(a(i)), real(b(i)));
    }
  }
}
