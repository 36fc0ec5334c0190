package org.multilog.core.arith;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Args;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Num;

/** The pure evaluable functions of two arguments. */
public enum BinaryFunction {
  ADD("+", "plus"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  EXACT_DIVIDE("rdiv"),
  /** Integer division that rounds toward zero. */
  QUOTIENT("//"),
  REMAINDER("rem"),
  /** Integer division that rounds down. */
  FLOOR_QUOTIENT("div"),
  MODULO("mod"),
  MIN("min"),
  MAX("max"),
  GCD("gcd"),
  LCM("lcm"),
  POWER("**", "^"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  AND("/\\"),
  OR("\\/"),
  XOR("xor"),
  GET_BIT("getbit"),
  ATAN2("atan2", "atan"),
  LOG("log"),
  COPY_SIGN("copysign"),
  NEXT_TOWARD("nexttoward");

  private static final Map<Functor, BinaryFunction> BY_FUNCTOR = new HashMap<>();

  static {
    for (BinaryFunction function : values()) {
      for (String name : function.names) {
        BY_FUNCTOR.put(Functor.of(name, 2), function);
      }
    }
  }

  private final List<String> names;

  BinaryFunction(String... names) {
    this.names = List.of(names);
  }

  /** The function with this functor, if there is one. */
  public static @Nullable BinaryFunction of(Functor functor) {
    return BY_FUNCTOR.get(functor);
  }

  public Num apply(Num left, Num right) {
    return switch (this) {
      case ADD -> Numbers.add(left, right);
      case SUBTRACT -> Numbers.subtract(left, right);
      case MULTIPLY -> Numbers.multiply(left, right);
      case DIVIDE -> Numbers.divide(left, right);
      case EXACT_DIVIDE -> Rationals.divide(Rationals.exact(left), Rationals.exact(right));
      case QUOTIENT -> Integers.quotient(left, right);
      case REMAINDER -> Integers.remainder(left, right);
      case FLOOR_QUOTIENT -> Integers.floorQuotient(left, right);
      case MODULO -> Integers.modulo(left, right);
      case MIN -> Numbers.min(left, right);
      case MAX -> Numbers.max(left, right);
      case GCD -> Integers.gcd(left, right);
      case LCM -> Integers.lcm(left, right);
      case COPY_SIGN -> Numbers.copySign(left, right);
      case POWER -> Powers.power(left, right);
      case SHIFT_LEFT -> Bits.shift(Args.unboundedInteger(left), Bits.distance(right));
      case SHIFT_RIGHT -> Bits.shift(Args.unboundedInteger(left), -Bits.distance(right));
      case AND -> Bits.and(left, right);
      case OR -> Bits.or(left, right);
      case XOR -> Bits.xor(left, right);
      case GET_BIT -> Bits.get(left, right);
      default -> applyToFloats(Floats.valueOf(left), Floats.valueOf(right));
    };
  }

  private Num applyToFloats(double x, double y) {
    return switch (this) {
      case ATAN2 -> Floats.checked(Math.atan2(x, y));
      case LOG -> Numbers.divide(Floats.checked(Math.log(y)), Floats.checked(Math.log(x)));
      case NEXT_TOWARD -> Floats.checked(Math.nextAfter(x, y));
      default -> throw new AssertionError(this);
    };
  }
}
