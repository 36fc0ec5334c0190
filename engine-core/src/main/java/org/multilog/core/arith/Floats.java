package org.multilog.core.arith;

import java.math.BigDecimal;
import org.multilog.core.term.BigInt;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Rational;
import org.multilog.core.term.Real;

/** Conversions to and from floats, and the errors of float arithmetic. */
final class Floats {
  private static final double LONG_RANGE = 0x1p63;

  private Floats() {}

  /** The nearest float; an integer too large to have one overflows. */
  static double valueOf(Num operand) {
    if (operand instanceof Real real) {
      return real.value();
    }
    if (operand instanceof Int small) {
      return (double) small.value();
    }
    if (operand instanceof Rational ratio) {
      return checked(Rationals.toFloat(ratio)).value();
    }
    return checked(((BigInt) operand).value().doubleValue()).value();
  }

  /** The result of an operation, which must be finite. */
  static Real checked(double result) {
    if (Double.isFinite(result)) {
      return new Real(result);
    }
    throw PrologError.evaluation(Double.isNaN(result) ? "undefined" : "float_overflow");
  }

  static boolean isNan(Num operand) {
    return operand instanceof Real real && Double.isNaN(real.value());
  }

  /** The integer equal to a whole float. An infinity or a NaN stays as it is. */
  static Num toInteger(double whole) {
    if (Math.abs(whole) < LONG_RANGE) {
      return Int.of((long) whole);
    }
    return Double.isFinite(whole) ? Num.of(new BigDecimal(whole).toBigInteger()) : new Real(whole);
  }

  static double truncate(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  static double roundHalfAway(double x) {
    double whole = truncate(x);
    return Math.abs(x - whole) >= 0.5 ? whole + Math.signum(x) : whole;
  }
}
