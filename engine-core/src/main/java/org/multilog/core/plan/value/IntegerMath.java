package org.multilog.core.plan.value;

import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Op;

/**
 * Sums and products of integer columns, and the checks that keep them from wrapping.
 *
 * <p>Each result is computed in the fewest bits that its range allows. Where the range is too wide
 * for the path's precision, the operands or the result are checked.
 */
public final class IntegerMath {
  private static final int SMALL_BITS = Integer.numberOfTrailingZeros(Cells.FIRST_ATOM);

  /** Bounds of this size or more, estimated in floating point, may not fit 64 bits. */
  private static final double TOO_WIDE = 0x1p63 - 0x1p20;

  /** The most bits of a constant factor that leave the other factor a fair chance in 32. */
  private static final int FAIR_FACTOR_BITS = 20;

  private final Path path;
  private final Graph graph;
  private final Relations relations;

  public IntegerMath(Path path) {
    this.path = path;
    graph = path.graph;
    relations = new Relations(path);
  }

  /** A cell as an integer, checked to be one. Any other value as it is. */
  public Value number(Value value) {
    return value.type() == Type.CELL ? path.fit(value, SMALL_BITS) : value;
  }

  /** A value in a form that a column can hold: a cell, or 64 bits. */
  public Value storable(Value value) {
    if (value.isCell() || value.isWide()) {
      return value;
    }
    return path.precision == Precision.NARROW
        ? path.fit(value, SMALL_BITS)
        : new Value(graph.wide(value), 0, Type.LONG, value.low(), value.high());
  }

  public Value add(Value a, Value b) {
    if (tooWide((double) a.low() + (double) b.low(), (double) a.high() + (double) b.high())) {
      Value sum = wide(Op.WIDE_ADD, a, b, Long.MIN_VALUE, Long.MAX_VALUE);
      return checkSigns(sum, a, sum, b, sum);
    }
    long low = a.low() + b.low();
    long high = a.high() + b.high();
    if (needsNarrowing(a, b, low, high)) {
      return add(path.fit(a, SMALL_BITS), path.fit(b, SMALL_BITS));
    }
    if (!fits(a, b, low, high)) {
      return wide(Op.WIDE_ADD, a, b, low, high);
    }
    boolean single = a.node.is(Node.ZERO) || b.node.is(Node.ZERO);
    Node sum = single ? later(a.node, b.node) : commuted(Op.ADD, a.node, b.node);
    return new Value(sum, a.offset() + b.offset(), Type.INT, low, high);
  }

  public Value subtract(Value a, Value b) {
    if (tooWide((double) a.low() - (double) b.high(), (double) a.high() - (double) b.low())) {
      Value difference = wide(Op.WIDE_SUBTRACT, a, b, Long.MIN_VALUE, Long.MAX_VALUE);
      return checkSigns(difference, a, b, a, difference);
    }
    long low = a.low() - b.high();
    long high = a.high() - b.low();
    if (needsNarrowing(a, b, low, high)) {
      return subtract(path.fit(a, SMALL_BITS), path.fit(b, SMALL_BITS));
    }
    return subtract(a, b, low, high);
  }

  /** A difference that is known to lie in a range. */
  Value subtract(Value a, Value b, long low, long high) {
    if (!fits(a, b, low, high)) {
      return wide(Op.WIDE_SUBTRACT, a, b, low, high);
    }
    long offset = a.offset() - b.offset();
    if (a.node.is(b.node)) {
      return graph.constant(offset);
    }
    Node difference = b.node.is(Node.ZERO) ? a.node : graph.node(Op.SUBTRACT, a.node, b.node);
    return new Value(difference, offset, Type.INT, low, high);
  }

  /** A sum has wrapped where the signs differ within each of two pairs. */
  private Value checkSigns(Value result, Value a, Value b, Value c, Value d) {
    Node first = graph.node(Op.WIDE_XOR, graph.wide(a), graph.wide(b));
    Node second = graph.node(Op.WIDE_XOR, graph.wide(c), graph.wide(d));
    Node signs = graph.half(graph.node(Op.WIDE_AND, first, second), true);
    path.forbid(path.logic.test(Mask.Relation.BELOW, signs, Node.ZERO, 0));
    return result;
  }

  public Value multiply(Value a, Value b) {
    if (a.isConstant() && !b.isConstant()) {
      return multiply(b, a);
    }
    if (tooWide(0, a.magnitude() * b.magnitude())) {
      Node overflows = graph.node(Op.PRODUCT_OVERFLOWS, graph.wide(a), graph.wide(b));
      path.forbid(path.logic.flagged(overflows));
      return wide(Op.WIDE_MULTIPLY, a, b, Long.MIN_VALUE, Long.MAX_VALUE);
    }
    long[] corners = {
      a.low() * b.low(), a.low() * b.high(), a.high() * b.low(), a.high() * b.high()
    };
    long low = Math.min(Math.min(corners[0], corners[1]), Math.min(corners[2], corners[3]));
    long high = Math.max(Math.max(corners[0], corners[1]), Math.max(corners[2], corners[3]));
    if (needsNarrowing(a, b, low, high) && !(b.isConstant() && bits(b) > FAIR_FACTOR_BITS)) {
      int room = Integer.SIZE - 2;
      int forB = b.isConstant() ? bits(b) : Math.max(room - bits(a), Math.min(bits(b), room / 2));
      return multiply(path.fit(a, room - forB), path.fit(b, forB));
    }
    return multiply(a, b, a.equals(b) ? Math.max(0, low) : low, high);
  }

  /** A product that is known to lie in a range. */
  Value multiply(Value a, Value b, long low, long high) {
    if (!fits(a, b, low, high)) {
      return wide(Op.WIDE_MULTIPLY, a, b, low, high);
    }
    if (!b.isConstant()) {
      return new Value(
          commuted(Op.MULTIPLY, graph.narrow(a), graph.narrow(b)), 0, Type.INT, low, high);
    }
    if (a.isConstant() || b.low() == 0) {
      return graph.constant(a.low() * b.low());
    }
    int shift = (int) (a.offset() * b.low());
    return b.low() == 1
        ? a
        : new Value(graph.node(Op.SCALE, b.low(), shift, a.node), 0, Type.INT, low, high);
  }

  /** An operation whose result is known to lie in a range, in 32 bits if they will do. */
  Value apply(Op narrow, Op wide, Value a, Value b, long low, long high) {
    return fits(a, b, low, high)
        ? new Value(graph.node(narrow, graph.narrow(a), graph.narrow(b)), 0, Type.INT, low, high)
        : wide(wide, a, b, low, high);
  }

  private Value wide(Op op, Value a, Value b, long low, long high) {
    return graph.integer(graph.node(op, graph.wide(a), graph.wide(b)), low, high);
  }

  /**
   * A power by squaring. A lane stops squaring once its exponent is used up, or it might overflow.
   */
  public Value power(Value base, Value exponent) {
    Bitwise bits = new Bitwise(path);
    Value rest = limit(exponent, 0, Long.SIZE - 1);
    Value square = base;
    Value product = Value.of(1);
    while (rest.high() > 0) {
      Mask even = relations.equal(bits.and(rest, Value.of(1)), Value.of(0));
      product = multiply(product, relations.select(even, Value.of(1), square));
      rest = bits.shiftRight(rest, Value.of(1));
      Value needed = relations.select(relations.less(Value.of(0), rest), square, Value.of(0));
      square = multiply(needed, needed);
    }
    return product;
  }

  public Value min(Value a, Value b) {
    Value least = relations.select(relations.less(a, b), a, b);
    return within(least, least.low(), Math.min(a.high(), b.high()));
  }

  public Value max(Value a, Value b) {
    Value most = relations.select(relations.less(a, b), b, a);
    return within(most, Math.max(a.low(), b.low()), most.high());
  }

  public Value abs(Value a) {
    if (a.low() >= 0) {
      return a;
    }
    if (!a.isWide() && a.low() > Integer.MIN_VALUE) {
      Node absolute = graph.node(Op.ABSOLUTE, a.offset(), 0, a.node);
      return new Value(absolute, 0, Type.INT, Math.max(0, -a.high()), Math.max(-a.low(), a.high()));
    }
    Value size = relations.select(isNegative(a), subtract(Value.of(0), a), a);
    return within(size, 0, size.high());
  }

  public Value sign(Value a) {
    return max(Value.of(-1), min(a, Value.of(1)));
  }

  Mask isNegative(Value a) {
    return relations.less(a, Value.of(0));
  }

  /** An integer that is known to lie in a range, in 32 bits if they will do. */
  public Value within(Value value, long low, long high) {
    Value bounded = value.within(low, high);
    if (bounded.low() > bounded.high()) {
      return value;
    }
    return value.isWide() ? graph.integer(value.node, bounded.low(), bounded.high()) : bounded;
  }

  /** A 32-bit integer whose node holds all of it, with no constant apart. */
  public Value whole(Value value) {
    return new Value(graph.narrow(value), 0, Type.INT, value.low(), value.high());
  }

  /** The distance of a cell from another, where that is known to be below a bound. */
  public Value rank(Value cell, int first, int bound) {
    return new Value(cell.node, cell.offset() - first, Type.INT, 0, bound - 1L);
  }

  /** An integer, checked not to be negative. */
  public Value natural(Value value) {
    path.forbid(isNegative(value));
    return within(value, 0, value.high());
  }

  /** An integer, checked to lie in a range. */
  public Value limit(Value value, int low, int high) {
    if (!value.isInteger() || value.high() < low || value.low() > high) {
      throw new NoLaneForm();
    }
    path.forbid(relations.less(value, Value.of(low)));
    path.forbid(relations.less(Value.of(high), value));
    return within(value, low, high);
  }

  private boolean needsNarrowing(Value a, Value b, long low, long high) {
    return path.precision == Precision.NARROW
        && !a.isWide()
        && !b.isWide()
        && !fits(a, b, low, high);
  }

  private static boolean fits(Value a, Value b, long low, long high) {
    return !a.isWide() && !b.isWide() && low == (int) low && high == (int) high;
  }

  private static boolean tooWide(double low, double high) {
    return low <= -TOO_WIDE || high >= TOO_WIDE;
  }

  /** The bits that a value needs, apart from its sign. */
  static int bits(Value value) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.max(Math.max(value.high(), 0), ~value.low()));
  }

  private Node commuted(Op op, Node a, Node b) {
    return a.order < b.order ? graph.node(op, a, b) : graph.node(op, b, a);
  }

  private static Node later(Node a, Node b) {
    return a.order < b.order ? b : a;
  }
}
