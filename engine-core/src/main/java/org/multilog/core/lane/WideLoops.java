package org.multilog.core.lane;

import static org.multilog.core.lane.ScalarBackend.bits;
import static org.multilog.core.lane.ScalarBackend.real;

import java.util.Arrays;

/** The loops of the operations that read or write 64 bits, shaped like {@link NarrowLoops}. */
final class WideLoops {
  private WideLoops() {}

  static void run(Instruction step, int[][] narrow, long[][] wide, int n) {
    int out = step.target();
    int a = step.a();
    int b = step.b();
    int c = step.c();
    switch (step.op()) {
      case WIDE_CONSTANT -> Arrays.fill(wide[out], 0, n, step.k());
      case WIDEN -> widen(wide[out], narrow[a], n);
      case JOIN -> join(wide[out], narrow[a], narrow[b], n);
      case HALF -> half(narrow[out], wide[a], (int) step.k(), n);
      case WIDE_ADD -> add(wide[out], wide[a], wide[b], n);
      case WIDE_SUBTRACT -> subtract(wide[out], wide[a], wide[b], n);
      case WIDE_MULTIPLY -> multiply(wide[out], wide[a], wide[b], n);
      case WIDE_QUOTIENT -> quotient(wide[out], wide[a], wide[b], n);
      case WIDE_AND -> and(wide[out], wide[a], wide[b], n);
      case WIDE_OR -> or(wide[out], wide[a], wide[b], n);
      case WIDE_XOR -> xor(wide[out], wide[a], wide[b], n);
      case WIDE_SHIFT_LEFT -> shiftLeft(wide[out], wide[a], wide[b], n);
      case WIDE_SHIFT_RIGHT -> shiftRight(wide[out], wide[a], wide[b], n);
      case WIDE_SELECT -> select(wide[out], narrow[a], wide[b], wide[c], n);
      case WIDE_COMPARE -> compare(narrow[out], wide[a], wide[b], n);
      case PRODUCT_OVERFLOWS -> productOverflows(narrow[out], wide[a], wide[b], n);
      case TO_FLOAT -> toFloat(wide[out], wide[a], n);
      case FLOAT_TRUNCATE -> truncate(wide[out], wide[a], n);
      case FLOAT_ADD -> addFloats(wide[out], wide[a], wide[b], n);
      case FLOAT_SUBTRACT -> subtractFloats(wide[out], wide[a], wide[b], n);
      case FLOAT_MULTIPLY -> multiplyFloats(wide[out], wide[a], wide[b], n);
      case FLOAT_DIVIDE -> divideFloats(wide[out], wide[a], wide[b], n);
      case FLOAT_ROOT -> root(wide[out], wide[a], n);
      case FLOAT_COMPARE -> compareFloats(narrow[out], wide[a], wide[b], n);
      default -> throw new IllegalArgumentException(step + " is not wide");
    }
  }

  private static void widen(long[] out, int[] a, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i];
    }
  }

  private static void join(long[] out, int[] a, int[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Cells.join(a[i], b[i]);
    }
  }

  private static void half(int[] out, long[] a, int k, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = (int) (a[i] >> k);
    }
  }

  private static void add(long[] out, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + b[i];
    }
  }

  private static void subtract(long[] out, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] - b[i];
    }
  }

  private static void multiply(long[] out, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i];
    }
  }

  private static void quotient(long[] out, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = b[i] == 0 ? 0 : a[i] / b[i];
    }
  }

  private static void and(long[] out, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] & b[i];
    }
  }

  private static void or(long[] out, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] | b[i];
    }
  }

  private static void xor(long[] out, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] ^ b[i];
    }
  }

  private static void shiftLeft(long[] out, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] << b[i];
    }
  }

  private static void shiftRight(long[] out, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] >> b[i];
    }
  }

  private static void select(long[] out, int[] a, long[] b, long[] c, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = c[i] ^ (a[i] & (b[i] ^ c[i]));
    }
  }

  private static void compare(int[] out, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Long.compare(a[i], b[i]);
    }
  }

  private static void productOverflows(int[] out, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.multiplyHigh(a[i], b[i]) == (a[i] * b[i]) >> 63 ? 0 : -1;
    }
  }

  private static void toFloat(long[] out, long[] a, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = bits((double) a[i]);
    }
  }

  private static void truncate(long[] out, long[] a, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = (long) real(a[i]);
    }
  }

  private static void addFloats(long[] out, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = bits(real(a[i]) + real(b[i]));
    }
  }

  private static void subtractFloats(long[] out, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = bits(real(a[i]) - real(b[i]));
    }
  }

  private static void multiplyFloats(long[] out, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = bits(real(a[i]) * real(b[i]));
    }
  }

  private static void divideFloats(long[] out, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = bits(real(a[i]) / real(b[i]));
    }
  }

  private static void root(long[] out, long[] a, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = bits(Math.sqrt(real(a[i])));
    }
  }

  private static void compareFloats(int[] out, long[] a, long[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = ScalarBackend.compare(real(a[i]), real(b[i]));
    }
  }
}
