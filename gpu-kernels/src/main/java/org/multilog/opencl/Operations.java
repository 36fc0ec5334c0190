package org.multilog.opencl;

import org.multilog.core.lane.Op;

/**
 * Each operation as an expression of OpenCL C, in the terms of {@code prelude.cl}.
 *
 * <p>The operands are the vectors {@code a}, {@code b} and {@code c}. The constant of the
 * instruction has the halves {@code k} and {@code h}, and {@code j} is its other constant. All are
 * unsigned, because only unsigned overflow is defined. A shift takes its count modulo the size of
 * an element, as in Java.
 */
final class Operations {
  private Operations() {}

  static String expression(Op op) {
    return switch (op) {
      case CONSTANT -> "(narrow)(k)";
      case ADD -> "a + b + k";
      case SUBTRACT -> "a - b + k";
      case SCALE -> "a * k + j";
      case MULTIPLY, WIDE_MULTIPLY -> "a * b";
      case QUOTIENT -> "quotient(a, b + k)";
      case GCD -> "common_divisor(a, b)";
      case ABSOLUTE -> "abs(SIGNED(a + k))";
      case AND, WIDE_AND -> "a & b";
      case OR, WIDE_OR -> "a | b";
      case XOR, WIDE_XOR -> "a ^ b";
      case AND_NOT -> "a & ~b";
      case EXTRACT -> "NARROW(SIGNED(a) >> (int)(j & 31)) & k";
      case SHIFT_LEFT, WIDE_SHIFT_LEFT -> "a << b";
      case SHIFT_RIGHT -> "NARROW(SIGNED(a) >> SIGNED(b & 31u))";
      case SELECT -> "(a & b) | (~a & c)";
      case ADD_IF -> "a + (b & k)";
      case EQUAL -> "a & MASK(b - c == k)";
      case DIFFER -> "a & MASK(b - c != k)";
      case BELOW -> "a & NARROW(SIGNED(b - c - k) >> 31)";
      case OUTSIDE -> "a | (b & (c + j) & k)";
      case LOOKUP -> "lookup(image + k, h, a + j)";
      case SEARCH -> "search(image + k, h, a)";
      case FETCH -> "fetch(&terms, j == 0 ? a : a & ~NARROW(SIGNED(a) >> 31), k)";
      case SAME -> "same(&terms, a & LIVE, b, c)";
      case FIND -> "find(&terms, a & LIVE, b, c, k, j)";
      case WIDE_CONSTANT -> "(wide)((ulong)h << 32 | k)";
      case WIDEN -> "EXTEND(a)";
      case JOIN -> "CONVERT(ulong, b) << 32 | CONVERT(ulong, a)";
      case HALF -> "CONVERT(uint, a >> (ulong)(k == 0 ? 0 : 32))";
      case WIDE_ADD -> "a + b";
      case WIDE_SUBTRACT -> "a - b";
      case WIDE_QUOTIENT -> "wide_quotient(a, b)";
      case WIDE_MODULO -> "wide_modulo(a, b)";
      case WIDE_GCD -> "wide_common_divisor(a, b)";
      case WIDE_SHIFT_RIGHT -> "WIDE(LONG(a) >> LONG(b & 63ul))";
      case WIDE_SELECT -> "c ^ (CONVERT(ulong, a) * 0x100000001ul & (b ^ c))";
      case WIDE_COMPARE -> "MASK(LONG(a) < LONG(b)) - MASK(LONG(a) > LONG(b))";
      case PRODUCT_OVERFLOWS -> "product_overflows(a, b)";
      case TO_FLOAT -> "bits(CONVERT(double, LONG(a)))";
      case FLOAT_TRUNCATE -> "truncate_float(REAL(a))";
      case FLOAT_ADD -> "bits(REAL(a) + REAL(b))";
      case FLOAT_SUBTRACT -> "bits(REAL(a) - REAL(b))";
      case FLOAT_MULTIPLY -> "bits(REAL(a) * REAL(b))";
      case FLOAT_DIVIDE -> "bits(REAL(a) / REAL(b))";
      case FLOAT_ROOT -> "bits(sqrt(REAL(a)))";
      case FLOAT_COMPARE -> "compare_floats(REAL(a), REAL(b))";
      case ORDER, LENGTH, FLOAT_FUNCTION, FLOAT_POWER ->
          throw new IllegalArgumentException(op + " needs the host");
    };
  }

  /** Roughly the most that an operation costs a lane, if an addition costs 1. */
  static int worstCost(Op op) {
    return switch (op) {
      case SAME, FIND -> 4096;
      // Euclid takes up to 45 divisions in 32 bits, and 91 in 64.
      case GCD -> 45 * Op.QUOTIENT.cost();
      case WIDE_GCD -> 91 * 4 * Op.WIDE_QUOTIENT.cost();
      case SEARCH -> 30 * Op.LOOKUP.cost();
      default -> op.cost();
    };
  }

  static boolean needsFloats(Op op) {
    return op.name().contains("FLOAT");
  }

  static boolean readsTerms(Op op) {
    return op == Op.FETCH || op.comparesTerms();
  }

  static boolean readsTable(Op op) {
    return op == Op.LOOKUP || op == Op.SEARCH;
  }

  /** The number by which the interpreting kernel knows an operation. */
  @SuppressWarnings("EnumOrdinal") // The kernel is written by the same process.
  static int code(Op op) {
    return op.ordinal();
  }
}
