package org.multilog.core.plan.value;

import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Op;

/** The four divisions of integer columns. A constant divisor avoids the slow instruction. */
public final class Division {
  private final Path path;
  private final Graph graph;
  private final Relations relations;
  private final IntegerMath math;

  public Division(Path path) {
    this.path = path;
    graph = path.graph;
    relations = new Relations(path);
    math = new IntegerMath(path);
  }

  /** {@code a // b}, which rounds towards zero. */
  public Value quotient(Value dividend, Value b) {
    path.forbid(relations.equal(b, Value.of(0)));
    Value a = negatable(dividend);
    if (b.isConstant() && b.low() > 0) {
      long low = a.low() / b.low();
      long high = a.high() / b.low();
      if (a.isWide() && !b.isWide() && Long.bitCount(b.low()) == 1) {
        Value bias = relations.select(math.isNegative(a), Value.of((int) b.low() - 1), Value.of(0));
        Node sum = graph.node(Op.WIDE_ADD, graph.wide(a), graph.wide(bias));
        Node distance = graph.wide(Value.of(Long.numberOfTrailingZeros(b.low())));
        return graph.integer(graph.node(Op.WIDE_SHIFT_RIGHT, sum, distance), low, high);
      }
      if (a.isWide() || b.isWide()) {
        return math.apply(Op.QUOTIENT, Op.WIDE_QUOTIENT, a, b, low, high);
      }
      Value quick = a.low() >= 0 ? byShifting(a, b.low()) : null;
      return quick != null
          ? quick
          : new Value(
              graph.node(Op.QUOTIENT, b.low(), 0, graph.narrow(a), Node.ZERO),
              0,
              Type.INT,
              low,
              high);
    }
    long most = most(a);
    long low = a.low() >= 0 && b.low() >= 0 ? 0 : -most;
    return math.apply(Op.QUOTIENT, Op.WIDE_QUOTIENT, a, b, low, most);
  }

  /** Multiplies by a scaled reciprocal, if one is exact over the range and fits 32 bits. */
  private @Nullable Value byShifting(Value a, long divisor) {
    for (int shift = 0; shift < Integer.SIZE - 1; shift++) {
      long scale = 1L << shift;
      long factor = (scale + divisor - 1) / divisor;
      boolean exact = (factor * divisor - scale) * a.high() < scale;
      if (exact && a.high() * factor <= Integer.MAX_VALUE) {
        Value scaled = math.multiply(a, graph.constant(factor));
        Node quotient = graph.node(Op.EXTRACT, -1, shift, graph.narrow(scaled));
        return new Value(quotient, 0, Type.INT, a.low() / divisor, a.high() / divisor);
      }
    }
    return null;
  }

  /** {@code a rem b}, which has the sign of a. */
  public Value remainder(Value a, Value b) {
    Value quotient = quotient(a, b);
    long low = Math.min(0, a.low());
    long high = Math.max(0, a.high());
    Value multiple = math.multiply(quotient, b, low, high);
    long most = Math.max(1, most(b) - (b.low() == Long.MIN_VALUE ? 0 : 1));
    return math.subtract(a, multiple, Math.max(low, -most), Math.min(high, most));
  }

  /** {@code a mod b}, which has the sign of b. */
  public Value modulo(Value a, Value b) {
    if (b.isConstant() && b.low() > 0 && Long.bitCount(b.low()) == 1) {
      return new Bitwise(path).and(a, graph.constant(b.low() - 1));
    }
    long low = b.low() < 0 ? b.low() + 1 : 0;
    long high = b.high() > 0 ? Math.max(1, b.high() - 1) : 0;
    if (a.isWide() || b.isWide()) {
      path.forbid(relations.equal(b, Value.of(0)));
      return graph.integer(graph.node(Op.WIDE_MODULO, graph.wide(a), graph.wide(b)), low, high);
    }
    Value remainder = remainder(a, b);
    if (a.low() >= 0 && b.low() >= 0) {
      return remainder;
    }
    Value correction = relations.select(roundedUp(remainder, b), b, Value.of(0));
    return math.apply(Op.ADD, Op.WIDE_ADD, remainder, correction, low, high);
  }

  /** {@code a div b}, which rounds down. */
  public Value floorQuotient(Value a, Value b) {
    Value quotient = quotient(a, b);
    if (a.low() >= 0 && b.low() >= 0) {
      return quotient;
    }
    Mask tooHigh = roundedUp(remainder(a, b), b);
    return math.subtract(quotient, relations.select(tooHigh, Value.of(1), Value.of(0)));
  }

  /** The greatest common divisor. */
  public Value gcd(Value a, Value b) {
    if (a.isWide() || b.isWide()) {
      Node divisor = graph.node(Op.WIDE_GCD, graph.wide(negatable(a)), graph.wide(negatable(b)));
      return graph.integer(divisor, 0, Math.max(most(a), most(b)));
    }
    Value x = math.limit(a, -Integer.MAX_VALUE, Integer.MAX_VALUE);
    Value y = math.limit(b, -Integer.MAX_VALUE, Integer.MAX_VALUE);
    Node divisor = graph.node(Op.GCD, graph.narrow(x), graph.narrow(y));
    return new Value(divisor, 0, Type.INT, 0, Math.max(most(x), most(y)));
  }

  /** An integer, checked not to be the one number of 64 bits that has no negation. */
  private Value negatable(Value a) {
    if (a.low() > Long.MIN_VALUE) {
      return a;
    }
    path.forbid(relations.equal(a, graph.constant(Long.MIN_VALUE)));
    return a.within(-Long.MAX_VALUE, a.high());
  }

  /** The lanes where rounding towards zero went up: the remainder opposes the divisor's sign. */
  private Mask roundedUp(Value remainder, Value b) {
    Logic logic = path.logic;
    Mask negativeDivisor = math.isNegative(b);
    return logic.or(
        logic.and(math.isNegative(remainder), logic.not(negativeDivisor)),
        logic.and(relations.less(Value.of(0), remainder), negativeDivisor));
  }

  private static long most(Value value) {
    return Math.max(-Math.max(value.low(), -Long.MAX_VALUE), value.high());
  }
}
