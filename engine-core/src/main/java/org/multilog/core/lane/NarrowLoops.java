package org.multilog.core.lane;

import java.util.Arrays;

/**
 * The loops of the 32-bit operations.
 *
 * <p>Each is a method of its own, so that it is compiled early and once. A comparison smears a sign
 * bit instead of branching, which is the form that the JIT compiler vectorises.
 */
final class NarrowLoops {
  private NarrowLoops() {}

  static void run(LaneInstruction step, Tile tile, int n, LaneProgram program, Heap heap) {
    int[][] registers = tile.narrow;
    int[] out = registers[step.target()];
    int[] a = registers[step.a()];
    int[] b = registers[step.b()];
    int[] c = registers[step.c()];
    int k = (int) step.k();
    int j = step.j();
    switch (step.op()) {
      case CONSTANT -> Arrays.fill(out, 0, n, k);
      case ADD -> add(out, a, b, k, n);
      case SUBTRACT -> subtract(out, a, b, k, n);
      case SCALE -> scale(out, a, k, j, n);
      case MULTIPLY -> multiply(out, a, b, n);
      case QUOTIENT -> QuotientLoops.divide(out, a, b, k, tile, n);
      case GCD -> tile.divisors().narrow(out, a, b, n);
      case ABSOLUTE -> absolute(out, a, k, n);
      case AND -> and(out, a, b, n);
      case OR -> or(out, a, b, n);
      case XOR -> xor(out, a, b, n);
      case AND_NOT -> andNot(out, a, b, n);
      case EXTRACT -> extract(out, a, k, j, n);
      case SHIFT_LEFT -> shiftLeft(out, a, b, n);
      case SHIFT_RIGHT -> shiftRight(out, a, b, n);
      case SELECT -> select(out, a, b, c, n);
      case ADD_IF -> addIf(out, a, b, k, n);
      case EQUAL -> equal(out, a, b, c, k, n);
      case DIFFER -> differ(out, a, b, c, k, n);
      case BELOW -> below(out, a, b, c, k, n);
      case OUTSIDE -> outside(out, a, b, c, k, j, n);
      case LOOKUP -> lookup(out, a, program.tables().get(k), j, n);
      case SEARCH -> search(out, a, program.tables().get(k), n);
      case FETCH -> HeapLoops.fetch(out, a, heap, k, j != 0, n);
      case ORDER -> HeapLoops.order(out, a, b, c, heap, n);
      case FIND -> HeapLoops.find(out, a, b, c, heap, k, j, n);
      case LENGTH -> HeapLoops.length(out, a, heap, k, j, n);
      case SAME -> HeapLoops.same(out, a, b, c, heap, tile, n);
      default -> throw new IllegalArgumentException(step + " is not narrow");
    }
  }

  static void add(int[] out, int[] a, int[] b, int k, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + b[i] + k;
    }
  }

  static void subtract(int[] out, int[] a, int[] b, int k, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] - b[i] + k;
    }
  }

  private static void scale(int[] out, int[] a, int k, int j, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * k + j;
    }
  }

  static void multiply(int[] out, int[] a, int[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i];
    }
  }

  /** The high half of a product without signs, from the halves of its factors. */
  static void multiplyHigh(int[] out, int[] a, int[] b, int n) {
    for (int i = 0; i < n; i++) {
      int highA = a[i] >>> 16;
      int highB = b[i] >>> 16;
      int middle = highA * (b[i] & 0xffff) + (((a[i] & 0xffff) * (b[i] & 0xffff)) >>> 16);
      int carry = ((a[i] & 0xffff) * highB + (middle & 0xffff)) >>> 16;
      out[i] = highA * highB + (middle >>> 16) + carry;
    }
  }

  static void absolute(int[] out, int[] a, int k, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.abs(a[i] + k);
    }
  }

  static void and(int[] out, int[] a, int[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] & b[i];
    }
  }

  static void or(int[] out, int[] a, int[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] | b[i];
    }
  }

  static void xor(int[] out, int[] a, int[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] ^ b[i];
    }
  }

  private static void andNot(int[] out, int[] a, int[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] & ~b[i];
    }
  }

  static void extract(int[] out, int[] a, int k, int j, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = (a[i] >> j) & k;
    }
  }

  private static void shiftLeft(int[] out, int[] a, int[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] << b[i];
    }
  }

  private static void shiftRight(int[] out, int[] a, int[] b, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] >> b[i];
    }
  }

  static void select(int[] out, int[] a, int[] b, int[] c, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = c[i] ^ (a[i] & (b[i] ^ c[i]));
    }
  }

  private static void addIf(int[] out, int[] a, int[] b, int k, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + (b[i] & k);
    }
  }

  static void equal(int[] out, int[] a, int[] b, int[] c, int k, int n) {
    for (int i = 0; i < n; i++) {
      int gap = b[i] - c[i] - k;
      out[i] = a[i] & ~((gap | -gap) >> 31);
    }
  }

  private static void differ(int[] out, int[] a, int[] b, int[] c, int k, int n) {
    for (int i = 0; i < n; i++) {
      int gap = b[i] - c[i] - k;
      out[i] = a[i] & ((gap | -gap) >> 31);
    }
  }

  private static void below(int[] out, int[] a, int[] b, int[] c, int k, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] & ((b[i] - c[i] - k) >> 31);
    }
  }

  private static void outside(int[] out, int[] a, int[] b, int[] c, int k, int j, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] | (b[i] & (c[i] + j) & k);
    }
  }

  private static void lookup(int[] out, int[] a, int[] table, int j, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = ScalarBackend.lookup(table, a[i] + j);
    }
  }

  private static void search(int[] out, int[] a, int[] table, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.max(-1, Arrays.binarySearch(table, a[i]));
    }
  }
}
