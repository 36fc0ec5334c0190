package org.multilog.core.plan.value;

import org.multilog.core.lane.Op;

/** Operations on the bits of integer columns. */
public final class Bitwise {
  private final Path path;
  private final Graph graph;
  private final IntegerMath math;

  public Bitwise(Path path) {
    this.path = path;
    graph = path.graph;
    math = new IntegerMath(path);
  }

  public Value and(Value a, Value b) {
    if (a.low() < 0 && b.low() < 0) {
      return combine(Op.AND, Op.WIDE_AND, a, b);
    }
    long high = Math.min(a.low() < 0 ? b.high() : a.high(), b.low() < 0 ? a.high() : b.high());
    if (b.isConstant() && !a.isWide() && !b.isWide()) {
      return new Value(graph.node(Op.EXTRACT, b.low(), 0, graph.narrow(a)), 0, Type.INT, 0, high);
    }
    return math.apply(Op.AND, Op.WIDE_AND, a, b, 0, high);
  }

  public Value or(Value a, Value b) {
    return combine(Op.OR, Op.WIDE_OR, a, b);
  }

  public Value xor(Value a, Value b) {
    return combine(Op.XOR, Op.WIDE_XOR, a, b);
  }

  /** The number of bits that are set, by adding neighbouring fields of 1, 2, 4, 8 and 16 bits. */
  public Value count(Value a) {
    Node sums = graph.narrow(math.limit(a, 0, Integer.MAX_VALUE));
    for (int field = 1; field < Integer.SIZE; field *= 2) {
      int evenFields = Integer.divideUnsigned(-1, (1 << field) + 1);
      Node upper = graph.node(Op.EXTRACT, evenFields, field, sums);
      sums = graph.node(Op.ADD_IF, evenFields, 0, upper, sums);
    }
    return new Value(sums, 0, Type.INT, 0, Integer.SIZE - 1);
  }

  /** The position of the highest bit that is set. */
  public Value highest(Value a) {
    Value smeared = math.limit(a, 1, Integer.MAX_VALUE);
    for (int distance = 1; distance < Integer.SIZE; distance *= 2) {
      smeared = or(smeared, shiftRight(smeared, Value.of(distance)));
    }
    return math.add(count(smeared), Value.of(-1));
  }

  /** The position of the lowest bit that is set. */
  public Value lowest(Value a) {
    Value positive = math.limit(a, 1, Integer.MAX_VALUE);
    return math.add(count(xor(positive, math.add(positive, Value.of(-1)))), Value.of(-1));
  }

  /** An operation whose result needs no more bits than its operands do. */
  private Value combine(Op narrow, Op wide, Value a, Value b) {
    long high = (1L << Math.max(IntegerMath.bits(a), IntegerMath.bits(b))) - 1;
    return math.apply(narrow, wide, a, b, a.low() < 0 || b.low() < 0 ? ~high : 0, high);
  }

  public Value shiftLeft(Value a, Value distance) {
    boolean narrow = path.precision == Precision.NARROW && distance.low() < Integer.SIZE - 2;
    Value b = math.limit(distance, 0, (narrow ? Integer.SIZE : Long.SIZE) - 2);
    long low = 1L << b.low();
    long high = 1L << b.high();
    Value factor =
        b.isConstant()
            ? graph.constant(low)
            : math.apply(Op.SHIFT_LEFT, Op.WIDE_SHIFT_LEFT, Value.of(1), b, low, high);
    return math.multiply(a, factor);
  }

  public Value shiftRight(Value a, Value distance) {
    boolean narrow =
        path.precision == Precision.NARROW && !a.isWide() && distance.low() < Integer.SIZE;
    Value b = math.limit(distance, 0, (narrow ? Integer.SIZE : Long.SIZE) - 1);
    long low = Math.min(a.low() >> b.low(), a.low() >> b.high());
    long high = Math.max(a.high() >> b.low(), a.high() >> b.high());
    if (a.isWide() || b.high() >= Integer.SIZE) {
      return graph.integer(
          graph.node(Op.WIDE_SHIFT_RIGHT, graph.wide(a), graph.wide(b)), low, high);
    }
    return b.isConstant()
        ? new Value(
            graph.node(Op.EXTRACT, -1, (int) b.low(), graph.narrow(a)), 0, Type.INT, low, high)
        : math.apply(Op.SHIFT_RIGHT, Op.WIDE_SHIFT_RIGHT, a, b, low, high);
  }
}
