package org.multilog.core.lane;

import java.util.Arrays;

/**
 * The loops of {@link Op#QUOTIENT}. Division does not vectorise, so they multiply by a reciprocal
 * of 32 bits, which falls short by one at most, and then correct that. Sizes are unsigned here.
 */
final class QuotientLoops {
  /** The reciprocals of the small divisors, which are only worked out if divisors differ. */
  private static final class Small {
    private static final int[] RECIPROCALS = new int[1 << 12];

    static {
      for (int divisor = 0; divisor < RECIPROCALS.length; divisor++) {
        RECIPROCALS[divisor] = reciprocal(divisor);
      }
    }
  }

  private QuotientLoops() {}

  static void divide(int[] out, int[] a, int[] b, int k, Tile tile, int n) {
    int[] scratch = tile.scratch;
    if (n > 0 && Arrays.mismatch(b, 0, n - 1, b, 1, n) < 0) {
      Arrays.fill(scratch, 0, n, reciprocal(b[0] + k));
    } else {
      reciprocals(scratch, b, k, Small.RECIPROCALS, n);
    }
    NarrowLoops.absolute(tile.spare, a, 0, n);
    NarrowLoops.multiplyHigh(scratch, scratch, tile.spare, n);
    correct(scratch, a, b, k, n);
    giveSign(out, scratch, a, b, k, n);
  }

  private static int reciprocal(int divisor) {
    return divisor == 0 ? 0 : (int) (0xffff_ffffL / Math.abs((long) divisor));
  }

  private static void reciprocals(int[] out, int[] b, int k, int[] small, int n) {
    for (int i = 0; i < n; i++) {
      int divisor = b[i] + k;
      out[i] = divisor >= 0 && divisor < small.length ? small[divisor] : reciprocal(divisor);
    }
  }

  private static void correct(int[] quotients, int[] a, int[] b, int k, int n) {
    for (int i = 0; i < n; i++) {
      int next = quotients[i] + 1;
      quotients[i] = next + ((Math.abs(a[i]) - next * Math.abs(b[i] + k)) >> 31);
    }
  }

  private static void giveSign(int[] out, int[] sizes, int[] a, int[] b, int k, int n) {
    for (int i = 0; i < n; i++) {
      int divisor = b[i] + k;
      int negative = (a[i] ^ divisor) >> 31;
      out[i] = ((sizes[i] ^ negative) - negative) & ((divisor | -divisor) >> 31);
    }
  }
}
