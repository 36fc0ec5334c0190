package org.multilog.core.plan.forms;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.arith.Arithmetic;
import org.multilog.core.arith.BinaryFunction;
import org.multilog.core.arith.Comparison;
import org.multilog.core.arith.UnaryFunction;
import org.multilog.core.lane.Op;
import org.multilog.core.plan.path.PlanningContext;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.Compound;
import org.multilog.core.plan.state.Sym.EngineVariable;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.plan.state.Syms;
import org.multilog.core.plan.value.Bitwise;
import org.multilog.core.plan.value.Division;
import org.multilog.core.plan.value.FloatMath;
import org.multilog.core.plan.value.IntegerMath;
import org.multilog.core.plan.value.Mask;
import org.multilog.core.plan.value.MixedMath;
import org.multilog.core.plan.value.NoLaneForm;
import org.multilog.core.plan.value.Quantity;
import org.multilog.core.plan.value.Value;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Real;
import org.multilog.core.tuning.PlannerTuning;

/** Evaluates arithmetic over columns. What has no lane form throws {@link NoLaneForm}. */
public final class Evaluator {

  private static final Set<UnaryFunction> UNARY_ON_FLOATS =
      Set.of(
          UnaryFunction.NEGATE,
          UnaryFunction.ABS,
          UnaryFunction.IDENTITY,
          UnaryFunction.FLOAT,
          UnaryFunction.ROUND,
          UnaryFunction.TRUNCATE,
          UnaryFunction.FLOOR,
          UnaryFunction.CEILING,
          UnaryFunction.SQRT);

  private static final Set<BinaryFunction> BINARY_ON_FLOATS =
      Set.of(
          BinaryFunction.ADD,
          BinaryFunction.SUBTRACT,
          BinaryFunction.MULTIPLY,
          BinaryFunction.DIVIDE,
          BinaryFunction.MIN,
          BinaryFunction.MAX,
          BinaryFunction.POWER);

  private final PlanningContext context;
  private final IntegerMath math;
  private final Division division;
  private final Bitwise bits;
  private final FloatMath floats;
  private final MixedMath mixed;

  public Evaluator(PlanningContext context) {
    this.context = context;
    math = context.math;
    division = new Division(context.path);
    bits = new Bitwise(context.path);
    floats = new FloatMath(context.path);
    mixed = new MixedMath(context.path);
  }

  /** The value of an expression as a term. It must be of one type in all lanes. */
  Sym evaluate(Sym expression) {
    Num constant = constant(expression);
    return constant != null ? new Ground(constant) : context.sym(value(expression));
  }

  /** What {@code Result is Expression} comes to: a unification, or one for each type of number. */
  Sym assignment(Sym result, Sym expression) {
    Num constant = constant(expression);
    if (constant != null) {
      return equation(result, new Ground(constant));
    }
    Quantity number = quantity(expression, 0);
    if (!number.isMixed()) {
      return equation(result, context.sym(number.value()));
    }
    Sym whole = context.sym(context.relations.select(number.whole(), Value.of(1), Value.of(0)));
    return new Compound(
        Functor.SEMICOLON,
        new Compound(
            Functor.IF_THEN,
            equation(whole, Syms.integer(1)),
            equation(result, context.sym(number.integer()))),
        equation(result, context.sym(number.real())));
  }

  private static Sym equation(Sym left, Sym right) {
    return new Compound(Functor.EQUALS, left, right);
  }

  /** The condition under which a comparison holds. */
  Mask compare(Comparison comparison, Sym left, Sym right) {
    Num x = constant(left);
    Num y = constant(right);
    if (x != null && y != null) {
      return comparison.holds(x, y) ? Mask.ALL : Mask.NONE;
    }
    Quantity a = quantity(left, 0);
    Quantity b = quantity(right, 0);
    return switch (comparison) {
      case EQUAL -> mixed.equal(a, b);
      case NOT_EQUAL -> context.logic.not(mixed.equal(a, b));
      case LESS -> mixed.less(a, b);
      case GREATER -> mixed.less(b, a);
      case LESS_OR_EQUAL -> atMost(a, b);
      case GREATER_OR_EQUAL -> atMost(b, a);
    };
  }

  private Mask atMost(Quantity a, Quantity b) {
    // A float that is not a number is neither above nor below.
    return a.whole() == Mask.ALL && b.whole() == Mask.ALL
        ? context.logic.not(mixed.less(b, a))
        : context.logic.or(mixed.less(a, b), mixed.equal(a, b));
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

  /** The value of an expression, which must be of one type in all lanes. */
  public Value value(Sym expression) {
    return quantity(expression, 0).value();
  }

  private Quantity quantity(Sym expression, int depth) {
    Num constant = constant(expression);
    if (constant instanceof Int || constant instanceof Real) {
      return Quantity.of(context.value(new Ground(constant)));
    }
    Value column =
        expression instanceof MultiVariable multi
            ? multi.value()
            : expression instanceof EngineVariable free ? free.maybe() : null;
    if (column != null) {
      return mixed.read(column, context.fields.numberKinds(column, context.path.precision()));
    }
    Functor functor = constant == null ? expression.functor() : null;
    UnaryFunction unary = functor == null ? null : UnaryFunction.of(functor);
    BinaryFunction binary = functor == null ? null : BinaryFunction.of(functor);
    if (unary != null) {
      return apply(unary, quantity(expression.arg(0), Syms.deeper(depth)));
    }
    if (binary != null) {
      return apply(
          binary,
          quantity(expression.arg(0), Syms.deeper(depth)),
          quantity(expression.arg(1), depth + 1));
    }
    throw new NoLaneForm();
  }

  /** Each type is worked out under its own mask, so that its checks concern its own lanes. */
  private Quantity apply(UnaryFunction function, Quantity a) {
    if (UnaryFunction.FLOAT_ONLY.contains(function)) {
      return Quantity.of(floats.function(function, mixed.real(a, Mask.ALL)));
    }
    if (a.whole() == Mask.ALL || !UNARY_ON_FLOATS.contains(function)) {
      return Quantity.of(ofInteger(function, mixed.integer(a)));
    }
    Mask lanes = context.path.mask();
    try {
      context.path.keep(context.logic.not(a.whole()));
      Value real = ofFloat(function, a.real());
      context.path.moveTo(lanes);
      return context.path.keep(a.whole())
          ? mixed.choose(a.whole(), ofInteger(function, a.integer()), real)
          : Quantity.of(real);
    } finally {
      context.path.moveTo(lanes);
    }
  }

  private Quantity apply(BinaryFunction function, Quantity a, Quantity b) {
    Mask whole = context.logic.and(a.whole(), b.whole());
    boolean divides = function == BinaryFunction.DIVIDE;
    if ((whole == Mask.ALL && !divides) || !BINARY_ON_FLOATS.contains(function)) {
      return Quantity.of(ofIntegers(function, mixed.integer(a), mixed.integer(b)));
    }
    if (function == BinaryFunction.MIN || function == BinaryFunction.MAX) {
      return mixed.extreme(a, b, function == BinaryFunction.MIN);
    }
    Mask lanes = context.path.mask();
    try {
      Value integer =
          context.path.keep(whole) ? ofIntegers(function, a.integer(), b.integer()) : null;
      if (integer != null && divides) {
        whole =
            context.logic.and(
                whole,
                context.relations.equal(division.remainder(a.integer(), b.integer()), Value.of(0)));
      }
      context.path.moveTo(lanes);
      context.path.keep(context.logic.not(whole));
      Value real = ofFloats(function, a, b);
      return integer == null ? Quantity.of(real) : new Quantity(whole, integer, real);
    } finally {
      context.path.moveTo(lanes);
    }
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
      case QUOTIENT, DIVIDE -> division.quotient(a, b);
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
      default -> throw new NoLaneForm();
    };
  }

  private Value power(Value base, Value exponent) {
    if (base.isConstant() && base.low() == 2) {
      return bits.shiftLeft(Value.of(1), exponent);
    }
    if (!exponent.isConstant()
        || exponent.low() < 1
        || exponent.low() > PlannerTuning.MOST_FACTORS) {
      return math.power(base, exponent);
    }
    Value product = base;
    for (long i = 1; i < exponent.low(); i++) {
      product = math.multiply(product, base);
    }
    return product;
  }

  private Value ofFloats(BinaryFunction function, Quantity left, Quantity right) {
    Value a = mixed.real(left, Mask.ALL);
    Value b = mixed.real(right, Mask.ALL);
    return switch (function) {
      case ADD -> floats.apply(Op.FLOAT_ADD, a, b);
      case SUBTRACT -> floats.apply(Op.FLOAT_SUBTRACT, a, b);
      case MULTIPLY -> floats.apply(Op.FLOAT_MULTIPLY, a, b);
      case DIVIDE -> floats.apply(Op.FLOAT_DIVIDE, a, b);
      case POWER -> floats.power(a, b, left.whole());
      default -> throw new NoLaneForm();
    };
  }
}
