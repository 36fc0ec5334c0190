package org.multilog.core.arith;

import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.spi.Args;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Rational;
import org.multilog.core.term.Real;

/** The pure evaluable functions of one argument. */
public enum UnaryFunction {
  NEGATE("-"),
  IDENTITY("+", "eval"),
  ABS("abs"),
  SIGN("sign"),
  SUCCESSOR("succ"),
  COMPLEMENT("\\"),
  HIGHEST_BIT("msb"),
  LOWEST_BIT("lsb"),
  BIT_COUNT("popcount"),
  NUMERATOR("numerator"),
  DENOMINATOR("denominator"),
  RATIONAL("rational"),
  RATIONALIZE("rationalize"),
  ROUND("round", "integer"),
  TRUNCATE("truncate", "trunc"),
  FLOOR("floor"),
  CEILING("ceiling", "ceil"),
  INTEGER_PART("float_integer_part"),
  FRACTIONAL_PART("float_fractional_part"),
  FLOAT("float"),
  SQRT("sqrt"),
  EXP("exp"),
  LOG("log"),
  LOG2("log2"),
  LOG10("log10"),
  SIN("sin"),
  COS("cos"),
  TAN("tan"),
  COT("cot"),
  ASIN("asin"),
  ACOS("acos"),
  ATAN("atan"),
  ACOT("acot"),
  SINH("sinh"),
  COSH("cosh"),
  TANH("tanh"),
  ASINH("asinh"),
  ACOSH("acosh"),
  ATANH("atanh"),
  ACOTH("acoth"),
  LGAMMA("lgamma"),
  ERF("erf"),
  ERFC("erfc");

  /** The functions that take any number as a float, apart from the square root. */
  public static final List<UnaryFunction> FLOAT_ONLY =
      List.of(EXP, LOG, LOG2, LOG10, SIN, COS, TAN, COT, ASIN, ACOS, ATAN, ACOT, SINH, COSH, TANH);

  private static final Map<Functor, UnaryFunction> BY_FUNCTOR = new HashMap<>();

  static {
    for (UnaryFunction function : values()) {
      for (String name : function.names) {
        BY_FUNCTOR.put(Functor.of(name, 1), function);
      }
    }
  }

  private final List<String> names;

  UnaryFunction(String... names) {
    this.names = List.of(names);
  }

  /** The function with this functor, if there is one. */
  public static @Nullable UnaryFunction of(Functor functor) {
    return BY_FUNCTOR.get(functor);
  }

  public Num apply(Num operand) {
    return switch (this) {
      case NEGATE -> Numbers.negate(operand);
      case IDENTITY -> operand;
      case ABS -> Numbers.abs(operand);
      case SIGN -> Numbers.sign(operand);
      case SUCCESSOR -> Numbers.add(Args.unboundedInteger(operand), Int.of(1));
      case COMPLEMENT -> Bits.xor(operand, Int.of(-1));
      case HIGHEST_BIT -> Int.of(Integers.positive(operand).bitLength() - 1L);
      case LOWEST_BIT -> Int.of(Integers.positive(operand).getLowestSetBit());
      case BIT_COUNT -> Bits.count(operand);
      case NUMERATOR -> Num.of(Rational.numerator(Rationals.exact(operand)));
      case DENOMINATOR -> Num.of(Rational.denominator(Rationals.exact(operand)));
      case RATIONAL -> Rationals.valueOf(operand);
      case RATIONALIZE -> Rationals.simplest(operand);
      case ROUND, TRUNCATE, FLOOR, CEILING ->
          operand instanceof Real real
              ? Floats.toInteger(applyToFloat(real.value()))
              : whole(operand);
      case INTEGER_PART ->
          operand instanceof Real real
              ? Floats.checked(Floats.truncate(real.value()))
              : whole(operand);
      case FRACTIONAL_PART ->
          operand instanceof Real real
              ? Floats.checked(real.value() % 1)
              : Numbers.subtract(operand, whole(operand));
      default -> Floats.checked(applyToFloat(Floats.valueOf(operand)));
    };
  }

  /** The result for a float, unchecked, of a function that rounds or always gives a float. */
  public double applyToFloat(double x) {
    return switch (this) {
      case ROUND -> Floats.roundHalfAway(x);
      case TRUNCATE -> Floats.truncate(x);
      case FLOOR -> Math.floor(x);
      case CEILING -> Math.ceil(x);
      case FLOAT -> x;
      case SQRT -> Math.sqrt(x);
      case EXP -> Math.exp(x);
      case LOG -> Math.log(x);
      case LOG2 -> SpecialFunctions.log2(x);
      case LOG10 -> Math.log10(x);
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case COT -> x == 0 ? Double.NaN : 1 / Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case ACOT -> Math.atan(1 / x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
      case ASINH -> SpecialFunctions.asinh(x);
      case ACOSH -> SpecialFunctions.acosh(x);
      case ATANH -> SpecialFunctions.atanh(x);
      case ACOTH -> SpecialFunctions.atanh(1 / x);
      case LGAMMA -> SpecialFunctions.logGamma(x);
      case ERF -> SpecialFunctions.erf(x);
      case ERFC -> SpecialFunctions.erfc(x);
      default -> throw new AssertionError(this);
    };
  }

  /** An integer or a fraction, rounded as this function rounds. */
  private Num whole(Num operand) {
    if (!(operand instanceof Rational ratio)) {
      return operand;
    }
    return Rationals.round(
        ratio,
        switch (this) {
          case ROUND -> RoundingMode.HALF_UP;
          case FLOOR -> RoundingMode.FLOOR;
          case CEILING -> RoundingMode.CEILING;
          default -> RoundingMode.DOWN;
        });
  }
}
