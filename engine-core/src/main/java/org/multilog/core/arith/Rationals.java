package org.multilog.core.arith;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Rational;
import org.multilog.core.term.Real;
import org.multilog.core.term.Watch;

/** Exact arithmetic on fractions. Every operand is an integer or a fraction, unless it is said. */
final class Rationals {
  /** Each result needs a greatest common divisor, whose time grows with the square of the size. */
  private static final int MOST_BITS = 1 << 18;

  /** The bits of a float's significand, and two that decide its rounding. */
  private static final int ROUNDING_BITS = 55;

  private Rationals() {}

  /** The operand, which must not be a float. */
  static Num exact(Num operand) {
    if (operand instanceof Real) {
      throw PrologError.type("rational", operand);
    }
    return operand;
  }

  static Num add(Num left, Num right) {
    return of(
        top(left).multiply(bottom(right)).add(top(right).multiply(bottom(left))),
        bottom(left).multiply(bottom(right)));
  }

  static Num negate(Num operand) {
    return of(top(operand).negate(), bottom(operand));
  }

  static Num multiply(Num left, Num right) {
    return of(top(left).multiply(top(right)), bottom(left).multiply(bottom(right)));
  }

  static Num divide(Num left, Num right) {
    if (Integers.isZero(right)) {
      throw Integers.zeroDivisor();
    }
    return of(top(left).multiply(bottom(right)), bottom(left).multiply(top(right)));
  }

  static Num round(Rational operand, RoundingMode mode) {
    return Num.of(
        new BigDecimal(operand.numerator())
            .divide(new BigDecimal(operand.denominator()), 0, mode)
            .toBigInteger());
  }

  /** The nearest float. The last bit of the quotient stands for any remainder. */
  static double toFloat(Rational operand) {
    BigInteger size = operand.numerator().abs();
    int shift = ROUNDING_BITS + operand.denominator().bitLength() - size.bitLength();
    BigInteger[] parts =
        size.shiftLeft(Math.max(shift, 0))
            .divideAndRemainder(operand.denominator().shiftLeft(Math.max(-shift, 0)));
    long quotient = parts[0].longValue() | parts[1].signum();
    return Math.scalb((double) quotient, -shift) * operand.numerator().signum();
  }

  /** {@code rational/1}: the exact value of any number. */
  static Num valueOf(Num operand) {
    if (!(operand instanceof Real real)) {
      return operand;
    }
    if (!Double.isFinite(real.value())) {
      throw PrologError.evaluation(Floats.isNan(real) ? "undefined" : "rational_overflow");
    }
    return Rational.exactly(real.value());
  }

  /** {@code rationalize/1}: the first convergent of a continued fraction that reads as a float. */
  static Num simplest(Num operand) {
    if (!(operand instanceof Real real && valueOf(real) instanceof Rational exact)) {
      return valueOf(operand);
    }
    BigInteger[] rest = {exact.numerator(), exact.denominator()};
    BigInteger[] last = {BigInteger.ONE, BigInteger.ZERO};
    BigInteger[] before = {BigInteger.ZERO, BigInteger.ONE};
    while (true) {
      BigInteger[] step = rest[0].divideAndRemainder(rest[1]);
      BigInteger[] next = {
        step[0].multiply(last[0]).add(before[0]), step[0].multiply(last[1]).add(before[1])
      };
      Num candidate = of(next[0], next[1]);
      if (step[1].signum() == 0 || Floats.valueOf(candidate) == real.value()) {
        return candidate;
      }
      rest = new BigInteger[] {rest[1], step[1]};
      before = last;
      last = next;
    }
  }

  /** A power that is exact where the roots are whole, and otherwise a float. */
  static Num power(Num base, Num exponent) {
    BigInteger degree = bottom(exponent);
    boolean negative = top(base).signum() < 0;
    if (negative && !degree.testBit(0)) {
      throw PrologError.evaluation("undefined");
    }
    BigInteger above = root(top(base).abs(), degree);
    BigInteger below = root(bottom(base), degree);
    if (above == null || below == null) {
      double size = Math.pow(Math.abs(Floats.valueOf(base)), Floats.valueOf(exponent));
      return Floats.checked(negative && top(exponent).testBit(0) ? -size : size);
    }
    Num times = Num.of(top(exponent).abs());
    Num upper = Powers.power(Num.of(negative ? above.negate() : above), times);
    Num lower = Powers.power(Num.of(below), times);
    return top(exponent).signum() < 0 ? divide(lower, upper) : divide(upper, lower);
  }

  /** The root of a natural number if it is whole, by Newton's method from above; or else null. */
  private static @Nullable BigInteger root(BigInteger value, BigInteger degree) {
    if (degree.equals(BigInteger.ONE) || value.bitLength() <= 1) {
      return value;
    }
    if (degree.compareTo(BigInteger.valueOf(value.bitLength())) >= 0) {
      return null;
    }
    int n = degree.intValue();
    BigInteger guess = BigInteger.ONE.shiftLeft(value.bitLength() / n + 1);
    while (true) {
      Watch.poll();
      BigInteger next =
          guess
              .multiply(BigInteger.valueOf(n - 1L))
              .add(value.divide(guess.pow(n - 1)))
              .divide(degree);
      if (next.compareTo(guess) >= 0) {
        return guess.pow(n).equals(value) ? guess : null;
      }
      guess = next;
    }
  }

  private static Num of(BigInteger numerator, BigInteger denominator) {
    if (Math.min(numerator.bitLength(), denominator.bitLength()) > MOST_BITS) {
      throw Integers.tooLarge();
    }
    Integers.requireRoom(Math.max(numerator.bitLength(), denominator.bitLength()));
    Watch.poll();
    return Num.of(numerator, denominator);
  }

  private static BigInteger top(Num operand) {
    return Rational.numerator(operand);
  }

  private static BigInteger bottom(Num operand) {
    return Rational.denominator(operand);
  }
}
