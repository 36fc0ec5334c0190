package org.multilog.core.arith;

import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Functor;

/**
 * The common functions on integers that fit a {@code long}. They give up rather than overflow or
 * raise an error. Compiled code calls the method that {@link #method} names, and none is given
 * {@link #NOT_SMALL}.
 */
public final class SmallArithmetic {
  /** Stands for any result that it cannot give, this very number included. */
  public static final long NOT_SMALL = Long.MIN_VALUE;

  private SmallArithmetic() {}

  /** The name of the method for a function, or null if there is none. */
  public static @Nullable String method(Functor functor) {
    BinaryFunction binary = BinaryFunction.of(functor);
    if (binary != null) {
      return switch (binary) {
        case ADD -> "add";
        case SUBTRACT -> "subtract";
        case MULTIPLY -> "multiply";
        case DIVIDE -> "divide";
        case QUOTIENT -> "quotient";
        case REMAINDER -> "remainder";
        case FLOOR_QUOTIENT -> "floorQuotient";
        case MODULO -> "modulo";
        case MIN -> "min";
        case MAX -> "max";
        case POWER -> "power";
        case SHIFT_LEFT -> "shiftLeft";
        case SHIFT_RIGHT -> "shiftRight";
        case AND -> "and";
        case OR -> "or";
        case XOR -> "xor";
        default -> null;
      };
    }
    UnaryFunction unary = UnaryFunction.of(functor);
    if (unary == null) {
      return null;
    }
    return switch (unary) {
      case NEGATE -> "negate";
      case ABS -> "abs";
      case SIGN -> "sign";
      case COMPLEMENT -> "complement";
      default -> null;
    };
  }

  /** The result of one of the commonest functions, or else {@link #NOT_SMALL}. */
  public static long apply(BinaryFunction function, long left, long right) {
    return switch (function) {
      case ADD -> add(left, right);
      case SUBTRACT -> subtract(left, right);
      case MULTIPLY -> multiply(left, right);
      case QUOTIENT -> quotient(left, right);
      case MODULO -> modulo(left, right);
      default -> NOT_SMALL;
    };
  }

  public static long add(long left, long right) {
    long sum = left + right;
    return ((left ^ sum) & (right ^ sum)) < 0 ? NOT_SMALL : sum;
  }

  public static long subtract(long left, long right) {
    long difference = left - right;
    return ((left ^ right) & (left ^ difference)) < 0 ? NOT_SMALL : difference;
  }

  public static long multiply(long left, long right) {
    long product = left * right;
    return Math.multiplyHigh(left, right) == product >> 63 ? product : NOT_SMALL;
  }

  /** Only a division that leaves no remainder has an integer result. */
  public static long divide(long left, long right) {
    return right == 0 || left % right != 0 ? NOT_SMALL : left / right;
  }

  public static long quotient(long left, long right) {
    return right == 0 ? NOT_SMALL : left / right;
  }

  public static long remainder(long left, long right) {
    return right == 0 ? NOT_SMALL : left % right;
  }

  public static long floorQuotient(long left, long right) {
    return right == 0 ? NOT_SMALL : Math.floorDiv(left, right);
  }

  public static long modulo(long left, long right) {
    return right == 0 ? NOT_SMALL : Math.floorMod(left, right);
  }

  public static long min(long left, long right) {
    return Math.min(left, right);
  }

  public static long max(long left, long right) {
    return Math.max(left, right);
  }

  /** Any larger exponent overflows, but for the bases that the general function knows. */
  public static long power(long base, long exponent) {
    long result = exponent >= 0 && exponent < Long.SIZE ? 1 : NOT_SMALL;
    for (long i = 0; i < exponent && result != NOT_SMALL; i++) {
      result = multiply(result, base);
    }
    return result;
  }

  public static long shiftLeft(long left, long bits) {
    return isShift(bits) && (left << bits) >> bits == left ? left << bits : NOT_SMALL;
  }

  public static long shiftRight(long left, long bits) {
    return isShift(bits) ? left >> bits : NOT_SMALL;
  }

  public static long and(long left, long right) {
    return left & right;
  }

  public static long or(long left, long right) {
    return left | right;
  }

  public static long xor(long left, long right) {
    return left ^ right;
  }

  public static long negate(long operand) {
    return -operand;
  }

  public static long abs(long operand) {
    return Math.abs(operand);
  }

  public static long sign(long operand) {
    return Long.signum(operand);
  }

  public static long complement(long operand) {
    return ~operand;
  }

  private static boolean isShift(long bits) {
    return bits >= 0 && bits < Long.SIZE;
  }
}
