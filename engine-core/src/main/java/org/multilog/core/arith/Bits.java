package org.multilog.core.arith;

import java.math.BigInteger;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;

/** Integers as endless strings of bits, in two's complement. */
final class Bits {
  private Bits() {}

  static Num and(Num left, Num right) {
    return left instanceof Int x && right instanceof Int y
        ? Int.of(x.value() & y.value())
        : Num.of(Integers.big(left).and(Integers.big(right)));
  }

  static Num or(Num left, Num right) {
    return left instanceof Int x && right instanceof Int y
        ? Int.of(x.value() | y.value())
        : Num.of(Integers.big(left).or(Integers.big(right)));
  }

  static Num xor(Num left, Num right) {
    return left instanceof Int x && right instanceof Int y
        ? Int.of(x.value() ^ y.value())
        : Num.of(Integers.big(left).xor(Integers.big(right)));
  }

  static Num count(Num operand) {
    return operand instanceof Int small && small.value() >= 0
        ? Int.of(Long.bitCount(small.value()))
        : Int.of(Integers.natural(operand).bitCount());
  }

  static Num get(Num operand, Num position) {
    BigInteger bits = Integers.natural(operand);
    BigInteger index = Integers.natural(position);
    return Int.of(index.bitLength() < Integer.SIZE && bits.testBit(index.intValue()) ? 1 : 0);
  }

  /** A shift count. All those too large for an int act alike, so they are clamped. */
  static int distance(Num count) {
    if (count instanceof Int small && Math.abs((double) small.value()) < Integer.MAX_VALUE) {
      return (int) small.value();
    }
    return Integers.signum(count) * Integer.MAX_VALUE;
  }

  /** Shifts to the left, or to the right if the distance is negative. */
  static Num shift(Num operand, int distance) {
    if (operand instanceof Int small) {
      long value = small.value();
      if (distance <= 0 || value == 0) {
        return Int.of(value >> Math.min(-distance, Long.SIZE - 1));
      }
      if (distance < Long.SIZE && (value << distance) >> distance == value) {
        return Int.of(value << distance);
      }
    }
    BigInteger value = Integers.big(operand);
    Integers.requireRoom((double) value.bitLength() + distance);
    return Num.of(value.shiftLeft(distance));
  }
}
