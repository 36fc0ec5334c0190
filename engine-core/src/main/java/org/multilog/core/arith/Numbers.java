package org.multilog.core.arith;

import java.math.BigInteger;
import org.multilog.core.term.BigInt;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.NumericOrder;
import org.multilog.core.term.Rational;
import org.multilog.core.term.Real;
import org.multilog.core.term.Watch;

/** The operations that take all kinds of number. A 64-bit result widens; it never wraps. */
final class Numbers {
  private Numbers() {}

  static Num add(Num left, Num right) {
    if (left instanceof Int x && right instanceof Int y) {
      long sum = x.value() + y.value();
      if (((x.value() ^ sum) & (y.value() ^ sum)) >= 0) {
        return Int.of(sum);
      }
    } else if (eitherIsFloat(left, right)) {
      return Floats.checked(Floats.valueOf(left) + Floats.valueOf(right));
    } else if (eitherIsFraction(left, right)) {
      return Rationals.add(left, right);
    }
    return Num.of(Integers.big(left).add(Integers.big(right)));
  }

  static Num subtract(Num left, Num right) {
    if (left instanceof Int x && right instanceof Int y) {
      long difference = x.value() - y.value();
      if (((x.value() ^ y.value()) & (x.value() ^ difference)) >= 0) {
        return Int.of(difference);
      }
    } else if (eitherIsFloat(left, right)) {
      return Floats.checked(Floats.valueOf(left) - Floats.valueOf(right));
    } else if (eitherIsFraction(left, right)) {
      return Rationals.add(left, Rationals.negate(right));
    }
    return Num.of(Integers.big(left).subtract(Integers.big(right)));
  }

  static Num multiply(Num left, Num right) {
    if (left instanceof Int x && right instanceof Int y) {
      long product = x.value() * y.value();
      if (Math.multiplyHigh(x.value(), y.value()) == product >> (Long.SIZE - 1)) {
        return Int.of(product);
      }
    } else if (eitherIsFloat(left, right)) {
      return Floats.checked(Floats.valueOf(left) * Floats.valueOf(right));
    } else if (eitherIsFraction(left, right)) {
      return Rationals.multiply(left, right);
    }
    BigInteger first = Integers.big(left);
    BigInteger second = Integers.big(right);
    Integers.requireRoom((double) first.bitLength() + second.bitLength());
    boolean giant = BigInt.isGiant(Math.min(first.bitLength(), second.bitLength()));
    return Num.of(giant ? Watch.aside(() -> first.multiply(second)) : first.multiply(second));
  }

  /** Two integers give a float unless the division is exact. Fractions stay exact. */
  static Num divide(Num left, Num right) {
    if (eitherIsFraction(left, right) && !eitherIsFloat(left, right)) {
      return Rationals.divide(left, right);
    }
    if (!eitherIsFloat(left, right) && Integers.isZero(Integers.remainder(left, right))) {
      return Integers.quotient(left, right);
    }
    double dividend = Floats.valueOf(left);
    double divisor = Floats.valueOf(right);
    if (divisor == 0 && dividend != 0 && Double.isFinite(dividend)) {
      throw Integers.zeroDivisor();
    }
    return Floats.checked(dividend / divisor);
  }

  static Num negate(Num operand) {
    return operand instanceof Real real ? new Real(-real.value()) : subtract(Int.of(0), operand);
  }

  static Num abs(Num operand) {
    if (operand instanceof Real real) {
      return new Real(Math.abs(real.value()));
    }
    return signum(operand) < 0 ? negate(operand) : operand;
  }

  static Num sign(Num operand) {
    if (operand instanceof Real real) {
      return new Real(real.value() == 0 ? 0 : Math.signum(real.value()));
    }
    return Int.of(signum(operand));
  }

  static Num copySign(Num size, Num sign) {
    double direction = sign instanceof Real real ? real.value() : signum(sign);
    return Math.copySign(1, direction) < 0 ? negate(abs(size)) : abs(size);
  }

  static Num min(Num left, Num right) {
    int order = NumericOrder.compare(left, right);
    if (order == 0 || order == NumericOrder.UNORDERED) {
      return breakTie(left, right, -1);
    }
    return order < 0 ? left : right;
  }

  static Num max(Num left, Num right) {
    int order = NumericOrder.compare(left, right);
    if (order == 0 || order == NumericOrder.UNORDERED) {
      return breakTie(left, right, 1);
    }
    return order > 0 ? left : right;
  }

  /** A number beats a NaN, -0.0 is below the other zeros, and else a float beats an integer. */
  private static Num breakTie(Num left, Num right, int direction) {
    if (!eitherIsFloat(left, right)) {
      return left;
    }
    if (Floats.isNan(left) || Floats.isNan(right)) {
      return Floats.isNan(left) ? right : left;
    }
    int order = direction * Double.compare(Floats.valueOf(left), Floats.valueOf(right));
    return order > 0 || (order == 0 && left instanceof Real) ? left : right;
  }

  static boolean eitherIsFloat(Num left, Num right) {
    return left instanceof Real || right instanceof Real;
  }

  static boolean eitherIsFraction(Num left, Num right) {
    return left instanceof Rational || right instanceof Rational;
  }

  private static int signum(Num exact) {
    return exact instanceof Rational ratio ? ratio.numerator().signum() : Integers.signum(exact);
  }
}
