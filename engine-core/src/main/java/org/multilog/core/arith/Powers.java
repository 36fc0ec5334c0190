package org.multilog.core.arith;

import java.math.BigInteger;
import org.multilog.core.term.BigInt;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.NumericOrder;
import org.multilog.core.term.Watch;

/** Exponentiation. */
final class Powers {
  static final Functor MODULAR = Functor.of("powm", 3);

  private static final Num ONE = Int.of(1);

  /** The exponent's bits times the square of the modulus's: enough for 8,192 bits of each. */
  private static final double MOST_MODULAR_WORK = 0x1p39;

  private static final double QUICK_MODULAR_WORK = 0x1p33;

  private Powers() {}

  /** An integer when both are integers and the result is whole, and otherwise a float. */
  static Num power(Num base, Num exponent) {
    if (NumericOrder.compare(exponent, Int.of(0)) == 0 || base.equals(ONE)) {
      return ONE;
    }
    if (Integers.isZero(base) && NumericOrder.compare(exponent, base) == 1) {
      return base;
    }
    if (Numbers.eitherIsFloat(base, exponent)) {
      return floatPower(base, exponent);
    }
    if (Numbers.eitherIsFraction(base, exponent)) {
      return Rationals.power(base, exponent);
    }
    if (base.equals(Int.of(-1))) {
      return Integers.big(exponent).testBit(0) ? base : ONE;
    }
    if (Integers.signum(exponent) < 0) {
      return floatPower(base, exponent);
    }
    return wholePower(base, Bits.distance(exponent));
  }

  static Num modular(Num base, Num exponent, Num modulus) {
    BigInteger value = Integers.natural(base);
    BigInteger power = Integers.natural(exponent);
    BigInteger divisor = Integers.positive(modulus);
    double size = divisor.bitLength();
    double work = power.bitLength() * size * size;
    if (work > MOST_MODULAR_WORK) {
      throw Integers.tooLarge();
    }
    Watch.poll();
    return Num.of(
        work > QUICK_MODULAR_WORK
            ? Watch.aside(() -> value.modPow(power, divisor))
            : value.modPow(power, divisor));
  }

  private static Num floatPower(Num base, Num exponent) {
    double x = Floats.valueOf(base);
    double y = Floats.valueOf(exponent);
    if (x == 0 && y < 0) {
      throw Integers.zeroDivisor();
    }
    return Floats.checked(Math.pow(x, y));
  }

  private static Num wholePower(Num base, int exponent) {
    if (base instanceof Int && exponent < Long.SIZE) {
      Num result = ONE;
      for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>= 1) {
        result = Numbers.multiply(result, result);
        result = (exponent & bit) == 0 ? result : Numbers.multiply(result, base);
      }
      return result;
    }
    BigInteger value = Integers.big(base);
    double bitsOfBase =
        base instanceof Int small
            ? SpecialFunctions.log2(Math.abs((double) small.value()))
            : value.bitLength();
    Integers.requireRoom(bitsOfBase * exponent);
    return Num.of(
        BigInt.isGiant(bitsOfBase * exponent)
            ? Watch.aside(() -> value.pow(exponent))
            : value.pow(exponent));
  }
}
