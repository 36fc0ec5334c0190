package org.multilog.core.sld.jit;

import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.BinaryFunction;
import org.multilog.core.arith.UnaryFunction;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Real;
import org.multilog.core.term.Term;

/**
 * The common functions on doubles, as compiled code calls them. NaN stands for anything that the
 * general functions must decide, and every function passes it on, as it does an overflow.
 */
final class FloatArithmetic {
  /** Up to this, every integer is a double. */
  private static final long MOST_EXACT = 1L << 53;

  private FloatArithmetic() {}

  /** The name of the method for a function, or null if there is none. */
  static @Nullable String method(Functor functor) {
    BinaryFunction binary = BinaryFunction.of(functor);
    if (binary != null) {
      return switch (binary) {
        case ADD -> "add";
        case SUBTRACT -> "subtract";
        case MULTIPLY -> "multiply";
        case DIVIDE -> "divide";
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
      case SQRT -> "sqrt";
      case FLOAT -> "same";
      default -> null;
    };
  }

  /** Whether a function gives a float for an integer too. */
  static boolean makesFloat(Functor functor) {
    UnaryFunction unary = UnaryFunction.of(functor);
    return unary == UnaryFunction.SQRT || unary == UnaryFunction.FLOAT;
  }

  static double ofTerm(Term given) {
    return given.deref() instanceof Real real ? real.value() : Double.NaN;
  }

  static double ofLong(long value) {
    return value <= MOST_EXACT && value >= -MOST_EXACT ? (double) value : Double.NaN;
  }

  static boolean isFinite(double value) {
    return Double.isFinite(value);
  }

  static Term box(double value) {
    return new Real(value);
  }

  static double add(double left, double right) {
    return left + right;
  }

  static double subtract(double left, double right) {
    return left - right;
  }

  static double multiply(double left, double right) {
    return left * right;
  }

  /** Dividing by an infinity would hide that it came of an overflow. */
  static double divide(double left, double right) {
    return Double.isFinite(right) ? left / right : Double.NaN;
  }

  static double negate(double operand) {
    return -operand;
  }

  static double abs(double operand) {
    return Math.abs(operand);
  }

  static double sqrt(double operand) {
    return Math.sqrt(operand);
  }

  static double same(double operand) {
    return operand;
  }
}
