package org.multilog.core.plan.value;

import org.multilog.core.arith.UnaryFunction;
import org.multilog.core.lane.Op;

/**
 * Arithmetic on columns of floats. A result that is not finite fails a check, as it may be an
 * error.
 */
public final class FloatMath {
  private static final int EXPONENT_SHIFT = 20;
  private static final int EXPONENT_BIAS = 1023;
  private static final int EXPONENT_BITS = 0x7ff;

  /** The largest integer up to which every integer is a float. */
  private static final long EXACT = 1L << 53;

  private static final double ANY = Double.POSITIVE_INFINITY;

  private final Path path;
  private final Graph graph;
  private final Relations relations;

  public FloatMath(Path path) {
    this.path = path;
    graph = path.graph;
    relations = new Relations(path);
  }

  /** A number as a float. An integer is checked to lose nothing. */
  public Value toFloat(Value number) {
    if (number.type() == Type.FLOAT) {
      return number;
    }
    path.forbid(relations.less(number, graph.constant(-EXACT)));
    path.forbid(relations.less(graph.constant(EXACT), number));
    return Graph.real(graph.node(Op.TO_FLOAT, graph.wide(number))).below(number.magnitude());
  }

  /** One of the binary float operations, on any two numbers. */
  public Value apply(Op op, Value a, Value b) {
    Node result = graph.node(op, toFloat(a).node, toFloat(b).node);
    // Rounding keeps order, so these bounds hold for the rounded result too.
    return switch (op) {
      case FLOAT_ADD, FLOAT_SUBTRACT -> finite(result, a.magnitude() + b.magnitude());
      case FLOAT_MULTIPLY -> finite(result, a.magnitude() * b.magnitude());
      case FLOAT_DIVIDE ->
          finite(result, b.isInteger() && b.low() > 0 ? a.magnitude() / (double) b.low() : ANY);
      default -> finite(result, ANY);
    };
  }

  /** One of {@link UnaryFunction#FLOAT_ONLY}, on any number. */
  public Value function(UnaryFunction function, Value a) {
    return finite(
        graph.node(
            Op.FLOAT_FUNCTION, UnaryFunction.FLOAT_ONLY.indexOf(function), 0, toFloat(a).node),
        ANY);
  }

  /** A power. It is checked not to be one of those that are integers, such as {@code 2.5 ** 0}. */
  public Value power(Value base, Value exponent, Mask integerBase) {
    Logic logic = path.logic;
    path.forbid(equal(exponent, Value.of(0)));
    if (integerBase != Mask.NONE) {
      path.forbid(
          logic.and(integerBase, logic.or(equal(base, Value.of(0)), equal(base, Value.of(1)))));
    }
    return apply(Op.FLOAT_POWER, base, exponent);
  }

  public Value root(Value a) {
    return finite(graph.node(Op.FLOAT_ROOT, toFloat(a).node), ANY)
        .below(Math.sqrt(Math.min(a.magnitude(), Double.MAX_VALUE)));
  }

  /** A float with its sign bit flipped. */
  public Value negate(Value a) {
    return finite(
        graph.node(Op.WIDE_XOR, a.node, graph.constant(Long.MIN_VALUE).node), a.magnitude());
  }

  /** A float with its sign bit cleared. */
  public Value abs(Value a) {
    return finite(
        graph.node(Op.WIDE_AND, a.node, graph.constant(Long.MAX_VALUE).node), a.magnitude());
  }

  /** A float rounded towards zero, checked to be of a size that the precision allows. */
  public Value truncate(Value a) {
    int bits =
        path.precision == Precision.NARROW ? Integer.SIZE - 2 : Long.numberOfTrailingZeros(EXACT);
    long most = (1L << bits) - 1;
    if (a.magnitude() > (double) most) {
      path.forbid(
          path.logic.test(
              Mask.Relation.AT_LEAST, exponent(a.node), Node.ZERO, (long) EXPONENT_BIAS + bits));
    } else {
      most = (long) a.magnitude();
    }
    return graph.integer(graph.node(Op.FLOAT_TRUNCATE, a.node), -most, most);
  }

  /** A float rounded down or up. */
  public Value round(Value a, boolean up) {
    Value whole = truncate(a);
    Mask cutOff = up ? less(whole, a) : less(a, whole);
    return new IntegerMath(path)
        .add(whole, relations.select(cutOff, Value.of(up ? 1 : -1), Value.of(0)));
  }

  /** A float rounded to the nearest integer, and away from zero at a tie. */
  public Value nearest(Value a) {
    Value whole = truncate(a);
    Value fraction = apply(Op.FLOAT_SUBTRACT, a, whole);
    Value down = relations.select(less(graph.constant(-0.5), fraction), Value.of(0), Value.of(-1));
    return new IntegerMath(path)
        .add(whole, relations.select(less(fraction, graph.constant(0.5)), down, Value.of(1)));
  }

  public Mask less(Value a, Value b) {
    return relations.floatsCompare(toFloat(a), toFloat(b), -1);
  }

  public Mask equal(Value a, Value b) {
    return relations.floatsCompare(toFloat(a), toFloat(b), 0);
  }

  private Node exponent(Node bits) {
    return graph.node(Op.EXTRACT, EXPONENT_BITS, EXPONENT_SHIFT, graph.half(bits, true));
  }

  /** A result, which needs no check if a bound on its size is finite. */
  private Value finite(Node bits, double bound) {
    if (Double.isFinite(bound)) {
      return Graph.real(bits).below(bound);
    }
    path.forbid(path.logic.test(Mask.Relation.EQUAL, exponent(bits), Node.ZERO, EXPONENT_BITS));
    return Graph.real(bits);
  }
}
