package org.multilog.core.plan.value;

import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Op;
import org.multilog.core.plan.value.Mask.Relation;

/** Comparisons of values, which give masks, and the choice between values under a mask. */
public final class Relations {
  private final Path path;
  private final Graph graph;
  private final Logic logic;

  public Relations(Path path) {
    this.path = path;
    graph = path.graph;
    logic = path.logic;
  }

  /** The lanes where one integer, or one cell as a number, is less than another. */
  public Mask less(Value a, Value b) {
    if (a.high() < b.low() || a.low() >= b.high()) {
      return a.high() < b.low() ? Mask.ALL : Mask.NONE;
    }
    boolean wraps =
        a.high() - b.low() > Integer.MAX_VALUE || a.low() - b.high() < Integer.MIN_VALUE;
    if (a.isWide() || b.isWide() || wraps) {
      return logic.test(Relation.BELOW, signOfDifference(a, b), Node.ZERO, 0);
    }
    if (a.node.is(b.node)) {
      return a.offset() < b.offset() ? Mask.ALL : Mask.NONE;
    }
    return logic.test(Relation.BELOW, a.node, b.node, b.offset() - a.offset());
  }

  /** The lanes where two values have the same bits. */
  public Mask equal(Value a, Value b) {
    if (a.high() < b.low() || b.high() < a.low()) {
      return Mask.NONE;
    }
    if (a.node.is(b.node) || (a.isConstant() && b.isConstant())) {
      return a.equals(b) || (a.isConstant() && b.isConstant()) ? Mask.ALL : Mask.NONE;
    }
    if (a.isWide() || b.isWide()) {
      return logic.test(Relation.EQUAL, signOfDifference(a, b), Node.ZERO, 0);
    }
    return logic.test(Relation.EQUAL, a.node, b.node, b.offset() - a.offset());
  }

  private Node signOfDifference(Value a, Value b) {
    return graph.node(Op.WIDE_COMPARE, graph.wide(a), graph.wide(b));
  }

  /** The lanes where the sign of the difference of two floats is -1, 0 or 1. */
  Mask floatsCompare(Value a, Value b, int sign) {
    return logic.test(
        Relation.EQUAL, graph.node(Op.FLOAT_COMPARE, a.node, b.node), Node.ZERO, sign);
  }

  /** The lanes of the path where two values are the same term. Other lanes may go either way. */
  public Mask identical(Value a, Value b) {
    if (a.isCell() && b.isCell()) {
      if (!a.mayRefer() || !b.mayRefer() || !(a.mayBeBuilt() || b.mayBeBuilt()) || a.equals(b)) {
        return equal(a, b);
      }
      Node lanes = logic.lanes(path.mask());
      return logic.flagged(graph.node(Op.SAME, lanes, graph.narrow(a), graph.narrow(b)));
    }
    if (a.type() == Type.CELL || b.type() == Type.CELL) {
      return a.type() == Type.CELL ? holds(a, b) : holds(b, a);
    }
    return a.isInteger() == b.isInteger() ? equal(a, b) : Mask.NONE;
  }

  /** The lanes where a cell is a number that need not be small. */
  private Mask holds(Value cell, Value number) {
    if (number.type() == Type.INT && !number.isConstant() && path.precision == Precision.NARROW) {
      // It is far cheaper to check that the number is small than to look into boxes.
      return equal(cell, new IntegerMath(path).storable(number));
    }
    boolean integer = number.isInteger();
    Mask boxed = Mask.NONE;
    if (cell.mayRefer()) {
      Value content = graph.unbox(cell, integer ? Type.LONG : Type.FLOAT);
      boxed = logic.and(isKind(cell, integer ? Cells.LONG : Cells.FLOAT), equal(content, number));
    }
    return integer ? logic.or(logic.and(isSmall(cell), equal(cell, number)), boxed) : boxed;
  }

  /** The lanes where a cell is a small integer. */
  public Mask isSmall(Value cell) {
    return inZone(cell, -1, 0);
  }

  /** The lanes where a cell is an atom. */
  public Mask isAtom(Value cell) {
    return inZone(cell, 1, 1);
  }

  /** Tests the top three bits of a cell, which say what it is. */
  private Mask inZone(Value cell, int first, int last) {
    int shift = Cells.ZONE_SHIFT;
    Node top = graph.node(Op.EXTRACT, -1, shift, graph.narrow(cell));
    Value zone = new Value(top, 0, Type.INT, cell.low() >> shift, cell.high() >> shift);
    return logic.and(less(Value.of(first - 1), zone), less(zone, Value.of(last + 1)));
  }

  /** The lanes where a cell refers to a heap term of a kind. */
  public Mask isKind(Value cell, int kind) {
    if (!cell.mayRefer()) {
      return Mask.NONE;
    }
    int bits = Cells.kind(-1);
    Node kinds = graph.node(Op.EXTRACT, bits, 0, graph.header(cell).node);
    return logic.test(Relation.EQUAL, kinds, Node.ZERO, kind);
  }

  /** Whether one column can hold both of two values. */
  public static boolean shareColumn(Value a, Value b) {
    return (a.isCell() && b.isCell())
        || (a.isInteger() && b.isInteger())
        || (a.type() == Type.FLOAT && b.type() == Type.FLOAT);
  }

  /** One value under a mask and another elsewhere. They must {@link #shareColumn}. */
  public Value select(Mask mask, Value inside, Value outside) {
    if (mask == Mask.ALL || mask == Mask.NONE) {
      return mask == Mask.ALL ? inside : outside;
    }
    if (mask instanceof Mask.Outside complement) {
      return select(complement.inside, outside, inside);
    }
    long low = Math.min(inside.low(), outside.low());
    long high = Math.max(inside.high(), outside.high());
    Node lanes = logic.lanes(mask);
    if (inside.isWide() || outside.isWide()) {
      Node chosen = graph.node(Op.WIDE_SELECT, lanes, graph.wide(inside), graph.wide(outside));
      return inside.type() == Type.FLOAT
          ? Graph.real(chosen).below(Math.max(inside.magnitude(), outside.magnitude()))
          : graph.integer(chosen, low, high);
    }
    Type type = inside.type() == Type.CELL ? Type.CELL : outside.type();
    if (inside.node.is(outside.node)) {
      long step = inside.offset() - outside.offset();
      Node sum = step == 0 ? inside.node : graph.node(Op.ADD_IF, step, 0, inside.node, lanes);
      return new Value(sum, outside.offset(), type, low, high);
    }
    Node chosen = graph.node(Op.SELECT, lanes, graph.narrow(inside), graph.narrow(outside));
    return new Value(chosen, 0, type, low, high);
  }
}
