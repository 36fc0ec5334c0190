package org.multilog.core.arith;

import java.math.BigInteger;
import org.multilog.core.spi.Args;
import org.multilog.core.term.BigInt;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.NumericOrder;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Watch;

/** Division of integers, and the checks that integer operations share. */
final class Integers {
  /**
   * About 1.26 million digits. An operation that a query has abandoned runs on, so none may take
   * long.
   */
  private static final long MOST_BITS = 1L << 22;

  /** The time of a greatest common divisor grows with the square of the size. */
  private static final int MOST_GCD_BITS = 1 << 17;

  /** Dividing by a number of so few bits is quick, whatever the dividend. */
  private static final int QUICK_BITS = 1 << 13;

  private Integers() {}

  /** The value of an integer; a float is a type error. */
  static BigInteger big(Num operand) {
    BigInteger value = NumericOrder.bigValue(Args.unboundedInteger(operand));
    Watch.require(value.bitLength() / Byte.SIZE);
    return value;
  }

  static BigInteger positive(Num operand) {
    if (signum(operand) <= 0) {
      throw PrologError.domain("not_less_than_one", operand);
    }
    return big(operand);
  }

  static BigInteger natural(Num operand) {
    if (signum(operand) < 0) {
      throw PrologError.domain("not_less_than_zero", operand);
    }
    return big(operand);
  }

  static int signum(Num operand) {
    return operand instanceof Int small ? Long.signum(small.value()) : big(operand).signum();
  }

  static boolean isZero(Num operand) {
    return operand instanceof Int small && small.value() == 0;
  }

  /** Refuses a result of this many bits before any work is done on it. */
  static void requireRoom(double bits) {
    if (bits > MOST_BITS) {
      throw tooLarge();
    }
  }

  static PrologError tooLarge() {
    return PrologError.resource("integer_size");
  }

  static PrologError zeroDivisor() {
    return PrologError.evaluation("zero_divisor");
  }

  static Num quotient(Num left, Num right) {
    if (left instanceof Int x && right instanceof Int y && isPlainDivisor(y)) {
      return Int.of(x.value() / y.value());
    }
    return Num.of(divide(big(left), divisor(right))[0]);
  }

  static Num remainder(Num left, Num right) {
    if (left instanceof Int x && right instanceof Int y && isPlainDivisor(y)) {
      return Int.of(x.value() % y.value());
    }
    return Num.of(divide(big(left), divisor(right))[1]);
  }

  static Num floorQuotient(Num left, Num right) {
    if (left instanceof Int x && right instanceof Int y && isPlainDivisor(y)) {
      return Int.of(Math.floorDiv(x.value(), y.value()));
    }
    return quotient(Numbers.subtract(left, modulo(left, right)), right);
  }

  static Num modulo(Num left, Num right) {
    if (left instanceof Int x && right instanceof Int y && isPlainDivisor(y)) {
      return Int.of(Math.floorMod(x.value(), y.value()));
    }
    Num remainder = remainder(left, right);
    return signum(remainder) == -signum(right) ? Numbers.add(remainder, right) : remainder;
  }

  static Num gcd(Num left, Num right) {
    if (!(left instanceof Int x && right instanceof Int y)) {
      BigInteger first = big(left).abs();
      BigInteger second = big(right).abs();
      boolean slow = Math.min(first.bitLength(), second.bitLength()) > QUICK_BITS;
      return Num.of(slow ? Watch.aside(() -> bigGcd(first, second)) : bigGcd(first, second));
    }
    long larger = x.value();
    long smaller = y.value();
    while (smaller != 0) {
      long rest = larger % smaller;
      larger = smaller;
      smaller = rest;
    }
    return Numbers.abs(Int.of(larger));
  }

  private static BigInteger bigGcd(BigInteger first, BigInteger second) {
    BigInteger smaller = first.min(second);
    BigInteger rest = smaller.signum() == 0 ? first.max(second) : first.max(second).mod(smaller);
    if (smaller.signum() == 0 || rest.signum() == 0) {
      return smaller.max(rest);
    }
    BigInteger next = smaller.mod(rest);
    if (next.signum() != 0 && rest.bitLength() > MOST_GCD_BITS) {
      throw tooLarge();
    }
    return rest.gcd(next);
  }

  static Num lcm(Num left, Num right) {
    Num common = gcd(left, right);
    return isZero(common) ? common : Numbers.abs(Numbers.multiply(quotient(left, common), right));
  }

  /** The quotient and the remainder. */
  private static BigInteger[] divide(BigInteger dividend, BigInteger divisor) {
    boolean giant = BigInt.isGiant(dividend.bitLength()) && divisor.bitLength() > QUICK_BITS;
    return giant
        ? Watch.aside(() -> dividend.divideAndRemainder(divisor))
        : dividend.divideAndRemainder(divisor);
  }

  /** Dividing by 0 is an error, and by -1 can overflow. */
  private static boolean isPlainDivisor(Int divisor) {
    return divisor.value() != 0 && divisor.value() != -1;
  }

  private static BigInteger divisor(Num operand) {
    if (isZero(operand)) {
      throw zeroDivisor();
    }
    return big(operand);
  }
}
