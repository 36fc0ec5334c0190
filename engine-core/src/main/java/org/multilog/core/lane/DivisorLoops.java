package org.multilog.core.lane;

/**
 * The loops of {@link Op#GCD} and {@link Op#WIDE_GCD}. Division of integers does not vectorise but
 * that of floats does, so all lanes take each step of Euclid's algorithm together, in floats.
 */
final class DivisorLoops {
  /** Up to this size, every product and remainder on the way is an exact float. */
  private static final long MOST_EXACT = 1L << 50;

  /** Added to a divisor, it makes a quotient by 0 finite and changes no other integer. */
  private static final double NEARLY_ZERO = 1e-200;

  private final double[] x;
  private final double[] y;

  DivisorLoops(int lanes) {
    x = new double[lanes];
    y = new double[lanes];
  }

  void narrow(int[] out, int[] a, int[] b, int n) {
    for (int i = 0; i < n; i++) {
      x[i] = a[i];
      y[i] = b[i];
    }
    reduce(n);
    for (int i = 0; i < n; i++) {
      out[i] = (int) divisor(i);
    }
  }

  /** A lane that floats cannot hold sits out the steps, and is worked out alone. */
  void wide(LaneInstruction step, Tile tile, int n) {
    int[] lowA = tile.low[step.a()];
    int[] highA = tile.high[step.a()];
    int[] lowB = tile.low[step.b()];
    int[] highB = tile.high[step.b()];
    for (int i = 0; i < n; i++) {
      long a = Cells.join(lowA[i], highA[i]);
      long b = Cells.join(lowB[i], highB[i]);
      x[i] = areExact(a, b) ? (double) a : 0;
      y[i] = (double) b;
    }
    reduce(n);
    int[] low = tile.low[step.target()];
    int[] high = tile.high[step.target()];
    for (int i = 0; i < n; i++) {
      long a = Cells.join(lowA[i], highA[i]);
      long b = Cells.join(lowB[i], highB[i]);
      long divisor = areExact(a, b) ? divisor(i) : ScalarBackend.gcd(a, b);
      low[i] = (int) divisor;
      high[i] = (int) (divisor >> Integer.SIZE);
    }
  }

  private static boolean areExact(long a, long b) {
    return Long.compareUnsigned(Math.abs(a) | Math.abs(b), MOST_EXACT) < 0;
  }

  /** Takes steps until each lane has a 0. Further steps leave such a lane as it is. */
  private void reduce(int n) {
    for (int lane = 0; lane < n; lane++) {
      while (x[lane] * y[lane] != 0) {
        leastRemainders(x, y, n);
        leastRemainders(y, x, n);
      }
    }
  }

  private static void leastRemainders(double[] dividends, double[] divisors, int n) {
    for (int i = 0; i < n; i++) {
      dividends[i] -= Math.rint(dividends[i] / (divisors[i] + NEARLY_ZERO)) * divisors[i];
    }
  }

  private long divisor(int lane) {
    return (long) Math.abs(x[lane] + y[lane]);
  }
}
