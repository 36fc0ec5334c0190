package org.multilog.core.fd.domain;

import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Arithmetic;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** The functions that are not linear. One of a single argument takes 0 as its second. */
@SuppressWarnings("ImmutableEnumChecker") // A functor is immutable.
public enum Operation {
  TIMES("*", 2),
  QUOTIENT("//", 2),
  FLOOR_QUOTIENT("div", 2),
  REMAINDER("rem", 2),
  MODULO("mod", 2),
  POWER("^", 2),
  MIN("min", 2),
  MAX("max", 2),
  ABS("abs", 1),
  SHIFT_LEFT("<<", 2),
  AND("/\\", 2),
  OR("\\/", 2),
  XOR("xor", 2),
  MSB("msb", 1),
  LSB("lsb", 1),
  POPCOUNT("popcount", 1);

  private static final Operation[] ALL = values();

  private final Functor functor;

  Operation(String name, int arity) {
    this.functor = Functor.of(name, arity);
  }

  public static @Nullable Operation of(Functor functor) {
    for (Operation operation : ALL) {
      if (operation.functor == functor) {
        return operation;
      }
    }
    return null;
  }

  public Term toTerm(Term x, Term y) {
    return functor.arity() == 1 ? Struct.of(functor, x) : Struct.of(functor, x, y);
  }

  public boolean divides() {
    return this == QUOTIENT || this == FLOOR_QUOTIENT || this == REMAINDER || this == MODULO;
  }

  /** Whether some first argument in a domain would make {@link #evaluate} raise an error. */
  public boolean mayRaise(Domain x) {
    return (this == MSB || this == LSB || this == POPCOUNT)
        && x.min().isBelow(this == POPCOUNT ? Bound.ZERO : Bound.ONE);
  }

  /** The result, or null for a division by zero or a power that is no integer. */
  public @Nullable Bound evaluate(Bound x, Bound y) {
    boolean fraction = this == POWER && y.signum() < 0 && !x.abs().equals(Bound.ONE);
    if (fraction || (divides() && y.signum() == 0)) {
      return null;
    }
    return Bound.of(Arithmetic.evaluate(toTerm(x.toTerm(), y.toTerm())));
  }

  /** Removes values that are part of no solution. It is exact once both arguments are known. */
  public Operands narrow(Operands given) {
    Operands left = byIntervals(given);
    if (left.isEmpty() || !left.x().isSingleton() || !left.y().isSingleton()) {
      return left;
    }
    Bound result = evaluate(left.x().min(), left.y().min());
    return result == null
        ? Operands.NONE
        : new Operands(left.x(), left.y(), left.z().within(result, result));
  }

  private Operands byIntervals(Operands given) {
    return switch (this) {
      case TIMES -> IntervalArithmetic.product(given);
      case QUOTIENT, REMAINDER -> IntervalDivision.truncated(given, this == REMAINDER);
      case FLOOR_QUOTIENT, MODULO -> IntervalDivision.floored(given, this == MODULO);
      case POWER -> IntervalPowers.power(given);
      case MIN -> IntervalArithmetic.maximum(given.signed(-1, -1, -1)).signed(-1, -1, -1);
      case MAX -> IntervalArithmetic.maximum(given);
      case ABS -> IntervalArithmetic.absolute(given);
      case SHIFT_LEFT -> IntervalPowers.shift(given);
      case AND, OR, XOR -> IntervalArithmetic.bitwise(given);
      case MSB, LSB, POPCOUNT -> IntervalArithmetic.bitCount(given);
    };
  }
}
