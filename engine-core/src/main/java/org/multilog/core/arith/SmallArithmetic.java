package org.multilog.core.arith;

import org.multilog.core.term.Functor;

/** The common functions on integers that fit a {@code long}. They give up rather than overflow. */
public final class SmallArithmetic {
  /** Stands for any result that it cannot give, this very number included. */
  public static final long NOT_SMALL = Long.MIN_VALUE;

  public static final int NONE = -1;

  private static final int ADD = 0;
  private static final int SUBTRACT = 1;
  private static final int MULTIPLY = 2;
  private static final int QUOTIENT = 3;
  private static final int MODULO = 4;
  private static final int REMAINDER = 5;
  private static final int AND = 6;
  private static final int OR = 7;
  private static final int XOR = 8;
  private static final int SHIFT_LEFT = 9;
  private static final int SHIFT_RIGHT = 10;
  private static final int MINIMUM = 11;
  private static final int MAXIMUM = 12;
  private static final int NEGATE = 13;
  private static final int ABSOLUTE = 14;
  private static final int COMPLEMENT = 15;

  private SmallArithmetic() {}

  /** The code of a function, or {@link #NONE}. */
  public static int code(Functor functor) {
    if (UnaryFunction.of(functor) == null && BinaryFunction.of(functor) == null) {
      return NONE;
    }
    boolean unary = functor.arity() == 1;
    return switch (functor.name().name()) {
      case "+" -> ADD;
      case "-" -> unary ? NEGATE : SUBTRACT;
      case "*" -> MULTIPLY;
      case "//" -> QUOTIENT;
      case "mod" -> MODULO;
      case "rem" -> REMAINDER;
      case "/\\" -> AND;
      case "\\/" -> OR;
      case "xor" -> XOR;
      case "<<" -> SHIFT_LEFT;
      case ">>" -> SHIFT_RIGHT;
      case "min" -> MINIMUM;
      case "max" -> MAXIMUM;
      case "abs" -> ABSOLUTE;
      case "\\" -> COMPLEMENT;
      default -> NONE;
    };
  }

  /** The result or {@link #NOT_SMALL}. A function of one argument gets 0 as its second. */
  public static long apply(int code, long left, long right) {
    if (code == ADD) {
      long sum = left + right;
      return ((left ^ sum) & (right ^ sum)) < 0 ? NOT_SMALL : sum;
    }
    if (code == SUBTRACT) {
      long difference = left - right;
      return ((left ^ right) & (left ^ difference)) < 0 ? NOT_SMALL : difference;
    }
    return applyRarer(code, left, right);
  }

  private static long applyRarer(int code, long left, long right) {
    return switch (code) {
      case MULTIPLY -> {
        long product = left * right;
        yield Math.multiplyHigh(left, right) == product >> 63 ? product : NOT_SMALL;
      }
      case QUOTIENT -> right == 0 ? NOT_SMALL : left / right;
      case MODULO -> right == 0 ? NOT_SMALL : Math.floorMod(left, right);
      case REMAINDER -> right == 0 ? NOT_SMALL : left % right;
      case AND -> left & right;
      case OR -> left | right;
      case XOR -> left ^ right;
      case SHIFT_LEFT ->
          isShift(right) && (left << right) >> right == left ? left << right : NOT_SMALL;
      case SHIFT_RIGHT -> isShift(right) ? left >> right : NOT_SMALL;
      case MINIMUM -> Math.min(left, right);
      case MAXIMUM -> Math.max(left, right);
      case NEGATE -> -left;
      case ABSOLUTE -> Math.abs(left);
      case COMPLEMENT -> ~left;
      default -> NOT_SMALL;
    };
  }

  private static boolean isShift(long bits) {
    return bits >= 0 && bits < Long.SIZE;
  }
}
