package org.multilog.core.plan;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Arithmetic;
import org.multilog.core.arith.BinaryFunction;
import org.multilog.core.arith.Comparison;
import org.multilog.core.arith.UnaryFunction;
import org.multilog.core.lane.Op;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Free;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.Multi;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Bitwise;
import org.multilog.core.plan.value.Division;
import org.multilog.core.plan.value.FloatMath;
import org.multilog.core.plan.value.IntegerMath;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Real;

/** Evaluates arithmetic over columns. What has no lane form throws {@link NoLaneForm}. */
final class Evaluator {
  /** The highest power that is multiplied out. */
  private static final int MOST_FACTORS = 8;

  private final Trace trace;
  private final IntegerMath math;
  private final Division division;
  private final Bitwise bits;
  private final FloatMath floats;

  /**
   * Whether the expression in hand has divided two integers with {@code /}. That gives an integer
   * in some lanes and a float in others. Floats then stand for both, and can only be compared or
   * rounded.
   */
  private boolean divided;

  Evaluator(Trace trace) {
    this.trace = trace;
    math = trace.math;
    division = new Division(trace.path);
    bits = new Bitwise(trace.path);
    floats = new FloatMath(trace.path);
  }

  /** The value of an expression as a term. */
  Sym evaluate(Sym expression) {
    Num constant = constant(expression);
    if (constant != null) {
      return new Ground(constant);
    }
    divided = false;
    Value value = value(expression);
    if (divided && !value.isInteger()) {
      throw new NoLaneForm();
    }
    return trace.sym(value);
  }

  /** The condition under which a comparison holds. */
  Mask compare(Comparison comparison, Sym left, Sym right) {
    Num x = constant(left);
    Num y = constant(right);
    if (x != null && y != null) {
      return comparison.holds(x, y) ? Mask.ALL : Mask.NONE;
    }
    divided = false;
    Value a = value(left);
    Value b = value(right);
    return switch (comparison) {
      case EQUAL -> equal(a, b);
      case NOT_EQUAL -> trace.logic.not(equal(a, b));
      case LESS -> less(a, b);
      case GREATER -> less(b, a);
      case LESS_OR_EQUAL -> atMost(a, b);
      case GREATER_OR_EQUAL -> atMost(b, a);
    };
  }

  private Mask equal(Value a, Value b) {
    return a.isInteger() && b.isInteger() ? trace.relations.equal(a, b) : floats.equal(a, b);
  }

  private Mask less(Value a, Value b) {
    return a.isInteger() && b.isInteger() ? trace.relations.less(a, b) : floats.less(a, b);
  }

  private Mask atMost(Value a, Value b) {
    // A float that is not a number is neither above nor below.
    return a.isInteger() && b.isInteger()
        ? trace.logic.not(less(b, a))
        : trace.logic.or(less(a, b), equal(a, b));
  }

  private static @Nullable Num constant(Sym expression) {
    if (expression instanceof Ground ground && ground.term() instanceof Num number) {
      return number;
    }
    try {
      return expression.isConstant()
          ? Arithmetic.evaluate(Syms.toTerm(expression, Map.of()))
          : null;
    } catch (PrologError error) {
      // The error must wait until Prolog would have reached it.
      throw new NoLaneForm();
    }
  }

  Value value(Sym expression) {
    Num constant = constant(expression);
    if (constant instanceof Int || constant instanceof Real) {
      return trace.value(new Ground(constant));
    }
    if (expression instanceof Multi multi) {
      return math.number(multi.value());
    }
    if (expression instanceof Free variable && variable.maybe() != null) {
      return math.number(variable.maybe());
    }
    Functor functor = expression.functor();
    UnaryFunction unary = functor == null ? null : UnaryFunction.of(functor);
    BinaryFunction binary = functor == null ? null : BinaryFunction.of(functor);
    if (constant == null && unary != null) {
      Value a = value(expression.arg(0));
      return a.isInteger() ? ofInteger(unary, a) : ofFloat(unary, a);
    }
    if (constant == null && binary != null) {
      Value a = value(expression.arg(0));
      Value b = value(expression.arg(1));
      return a.isInteger() && b.isInteger() ? ofIntegers(binary, a, b) : ofFloats(binary, a, b);
    }
    throw new NoLaneForm();
  }

  private Value ofInteger(UnaryFunction function, Value a) {
    return switch (function) {
      case IDENTITY, ROUND, TRUNCATE, FLOOR, CEILING -> a;
      case NEGATE -> math.subtract(Value.of(0), a);
      case COMPLEMENT -> math.subtract(Value.of(-1), a);
      case SUCCESSOR -> math.add(a, Value.of(1));
      case ABS -> math.abs(a);
      case SIGN -> math.sign(a);
      case FLOAT -> floats.toFloat(a);
      case SQRT -> floats.root(a);
      case BIT_COUNT -> bits.count(a);
      case HIGHEST_BIT -> bits.highest(a);
      case LOWEST_BIT -> bits.lowest(a);
      default -> throw new NoLaneForm();
    };
  }

  private Value ofFloat(UnaryFunction function, Value a) {
    return switch (function) {
      case NEGATE -> floats.negate(a);
      case ABS -> floats.abs(a);
      case IDENTITY, FLOAT -> a;
      case ROUND -> floats.nearest(a);
      case TRUNCATE -> floats.truncate(a);
      case FLOOR, CEILING -> floats.round(a, function == UnaryFunction.CEILING);
      case SQRT -> floats.root(a);
      default -> throw new NoLaneForm();
    };
  }

  private Value ofIntegers(BinaryFunction function, Value a, Value b) {
    return switch (function) {
      case ADD -> math.add(a, b);
      case SUBTRACT -> math.subtract(a, b);
      case MULTIPLY -> math.multiply(a, b);
      case QUOTIENT -> division.quotient(a, b);
      case REMAINDER -> division.remainder(a, b);
      case FLOOR_QUOTIENT -> division.floorQuotient(a, b);
      case MODULO -> division.modulo(a, b);
      case MIN -> math.min(a, b);
      case MAX -> math.max(a, b);
      case AND -> bits.and(a, b);
      case OR -> bits.or(a, b);
      case XOR -> bits.xor(a, b);
      case SHIFT_LEFT -> bits.shiftLeft(a, b);
      case SHIFT_RIGHT -> bits.shiftRight(a, b);
      case POWER -> power(a, b);
      case GCD -> division.gcd(a, b);
      case DIVIDE -> {
        divided = true;
        yield ofFloats(function, a, b);
      }
      default -> throw new NoLaneForm();
    };
  }

  private Value power(Value base, Value exponent) {
    if (base.isConstant() && base.low() == 2) {
      return bits.shiftLeft(Value.of(1), exponent);
    }
    if (!exponent.isConstant() || exponent.low() < 1 || exponent.low() > MOST_FACTORS) {
      return math.power(base, exponent);
    }
    Value product = base;
    for (long i = 1; i < exponent.low(); i++) {
      product = math.multiply(product, base);
    }
    return product;
  }

  private Value ofFloats(BinaryFunction function, Value a, Value b) {
    Op op =
        switch (function) {
          case ADD -> Op.FLOAT_ADD;
          case SUBTRACT -> Op.FLOAT_SUBTRACT;
          case MULTIPLY -> Op.FLOAT_MULTIPLY;
          case DIVIDE -> Op.FLOAT_DIVIDE;
          default -> throw new NoLaneForm();
        };
    Value result = floats.apply(op, a, b);
    return divided ? floats.exact(result) : result;
  }
}
