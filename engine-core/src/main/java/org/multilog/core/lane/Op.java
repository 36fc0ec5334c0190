package org.multilog.core.lane;

/**
 * The operations of a lane program. {@link ScalarBackend} defines each exactly.
 *
 * <p>Every operation is total: integers wrap, and a lane that holds nonsense gives nonsense and no
 * fault. The planner proves or checks that no live lane wraps. Operands are {@code a}, {@code b}
 * and {@code c}; {@code k} and {@code j} are constants. A mask is all ones or all zeros in each
 * lane. A float lives in a wide register as its bits.
 */
public enum Op {
  /** {@code k}. */
  CONSTANT("n"),
  /** {@code a + b + k}. */
  ADD("nnn"),
  /** {@code a - b + k}. */
  SUBTRACT("nnn"),
  /** {@code a * k + j}. */
  SCALE("nn"),
  MULTIPLY("nnn"),
  /** {@code a / (b + k)} towards zero, and 0 where the divisor is 0. */
  QUOTIENT("nnn"),
  /** The greatest common divisor of the sizes of a and b. */
  GCD("nnn"),
  /** The size of {@code a + k}. */
  ABSOLUTE("nn"),
  AND("nnn"),
  OR("nnn"),
  XOR("nnn"),
  /** {@code a & ~b}. */
  AND_NOT("nnn"),
  /** {@code (a >> j) & k}. */
  EXTRACT("nn"),
  SHIFT_LEFT("nnn"),
  SHIFT_RIGHT("nnn"),
  /** {@code b} under the mask {@code a}, and {@code c} elsewhere. */
  SELECT("nnnn"),
  /** {@code a + (b & k)}: adds a constant under a mask. */
  ADD_IF("nnn"),
  /** The mask {@code a}, narrowed to where {@code b - c == k}. */
  EQUAL("nnnn"),
  /** The mask {@code a}, narrowed to where {@code b - c != k}. */
  DIFFER("nnnn"),
  /** The mask {@code a}, narrowed to where {@code b - c - k} is negative. */
  BELOW("nnnn"),
  /**
   * {@code a | (b & (c + j) & k)}: gathers the bits of c that lie outside a range, under a mask.
   */
  OUTSIDE("nnnn"),
  /** Entry {@code a + j} of table {@code k}, and 0 outside it. */
  LOOKUP("nn"),
  /** The position of {@code a} in the sorted table {@code k}, and -1 if it is not there. */
  SEARCH("nn"),
  /**
   * Word {@code k} of the heap term {@code a}, and 0 if there is none. Word 0 is its header. Unless
   * j is 0, only the constants are read.
   */
  FETCH("nn"),
  /** The mask {@code a}, narrowed to where the cells b and c are the same term. */
  SAME("nnnn"),
  /** Under the mask {@code a}, -1, 0 or 1 as the cell b is before c, the same or after. Else 0. */
  ORDER("nnnn"),
  /** Under the mask {@code a}, what {@link Heap#find} gives for b in the list c. Else 0. */
  FIND("nnnn"),
  /** What {@link Heap#length} gives for the cell {@code a}, with the header k and the end j. */
  LENGTH("nn"),

  WIDE_CONSTANT("w"),
  WIDEN("wn"),
  /** The low half {@code a} under the high half {@code b}. */
  JOIN("wnn"),
  /** The low half of {@code a} if k is 0, and else its high half. */
  HALF("nw"),
  WIDE_ADD("www"),
  WIDE_SUBTRACT("www"),
  WIDE_MULTIPLY("www"),
  WIDE_QUOTIENT("www"),
  /** The remainder that has the sign of b, and 0 where b is 0. */
  WIDE_MODULO("www"),
  WIDE_GCD("www"),
  WIDE_AND("www"),
  WIDE_OR("www"),
  WIDE_XOR("www"),
  WIDE_SHIFT_LEFT("www"),
  WIDE_SHIFT_RIGHT("www"),
  WIDE_SELECT("wnww"),
  /** The sign of {@code a - b}. */
  WIDE_COMPARE("nww"),
  /** The mask of the lanes where {@code a * b} does not fit 64 bits. */
  PRODUCT_OVERFLOWS("nww"),

  TO_FLOAT("ww"),
  /** Rounds a float towards zero. It saturates, and gives 0 for what is not a number. */
  FLOAT_TRUNCATE("ww"),
  FLOAT_ADD("www"),
  FLOAT_SUBTRACT("www"),
  FLOAT_MULTIPLY("www"),
  FLOAT_DIVIDE("www"),
  FLOAT_ROOT("ww"),
  /**
   * Function k of {@link org.multilog.core.arith.UnaryFunction#FLOAT_ONLY}, and what is not a
   * number if there is none.
   */
  FLOAT_FUNCTION("ww"),
  FLOAT_POWER("www"),
  /** The sign of {@code a - b}, and 2 if either is not a number. */
  FLOAT_COMPARE("nww");

  /** The register banks of the result and then of each operand: narrow or wide. */
  private final String banks;

  Op(String banks) {
    this.banks = banks;
  }

  public int operands() {
    return banks.length() - 1;
  }

  /** Roughly how long it takes, if a narrow operation that vectorises takes 1. */
  public int cost() {
    boolean scalar = this == FETCH || this == SAME || this == LOOKUP || this == QUOTIENT;
    if (needsHost() || this == FIND || this == GCD || this == WIDE_GCD) {
      return 16;
    }
    return scalar || this == WIDE_QUOTIENT || this == WIDE_MODULO ? 8 : givesWide() ? 4 : 1;
  }

  /** Whether only the JVM can do it: it needs the atoms' names, or Java's own rounding, or time. */
  public boolean needsHost() {
    return this == ORDER || this == LENGTH || this == FLOAT_FUNCTION || this == FLOAT_POWER;
  }

  /** Whether it is only defined for real terms, and so takes a mask as its first operand. */
  public boolean comparesTerms() {
    return this == SAME || this == ORDER || this == FIND;
  }

  /** Whether the result has 64 bits. */
  public boolean givesWide() {
    return banks.charAt(0) == 'w';
  }

  /** Whether an operand, counted from 0, has 64 bits. */
  public boolean takesWide(int operand) {
    return banks.charAt(operand + 1) == 'w';
  }
}
