package org.multilog.core.plan.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Op;

/** The operations that one plan has asked for, each held once. */
public final class Graph {

  private final Map<Node, Node> nodes = new HashMap<>();
  private final List<int[]> tables = new ArrayList<>();
  private int cost;

  Node node(Op op, long k, int j, Node... operands) {
    Node fresh = new Node(op, operands, k, j, Node.FIRST_MADE + nodes.size());
    Node known = nodes.putIfAbsent(fresh, fresh);
    if (known != null) {
      return known;
    }
    cost += op.cost();
    return fresh;
  }

  Node node(Op op, Node... operands) {
    return node(op, 0, 0, operands);
  }

  /** A rough measure of the time that all the operations so far take. */
  public int cost() {
    return cost;
  }

  List<int[]> tables() {
    return tables;
  }

  /** The lanes of a 32-bit value, with its constant added. */
  Node narrow(Value value) {
    if (value.isConstant()) {
      return value.low() == 0 ? Node.ZERO : node(Op.CONSTANT, value.low(), 0);
    }
    return value.offset() == 0
        ? value.node
        : node(Op.ADD, value.offset(), 0, value.node, Node.ZERO);
  }

  /** The lanes of a number in 64 bits. */
  Node wide(Value value) {
    if (value.isWide()) {
      return value.node;
    }
    return value.isConstant()
        ? node(Op.WIDE_CONSTANT, value.low(), 0)
        : node(Op.WIDEN, narrow(value));
  }

  /** The low or the high half of 64 bits. */
  Node half(Node wide, boolean high) {
    return wide.op == Op.JOIN
        ? wide.operands[high ? 1 : 0]
        : node(Op.HALF, high ? Integer.SIZE : 0, 0, wide);
  }

  /** The integers of a wide node, in 32 bits if their range allows. */
  Value integer(Node wide, long low, long high) {
    return low == (int) low && high == (int) high
        ? new Value(half(wide, false), 0, Type.INT, low, high)
        : new Value(wide, 0, Type.LONG, low, high);
  }

  /** An integer that all lanes share. */
  public Value constant(long integer) {
    return integer == (int) integer
        ? Value.of((int) integer)
        : integer(node(Op.WIDE_CONSTANT, integer, 0), integer, integer);
  }

  /** A float that all lanes share. */
  public Value constant(double real) {
    return real(node(Op.WIDE_CONSTANT, Double.doubleToLongBits(real), 0))
        .below(Double.isNaN(real) ? Double.POSITIVE_INFINITY : Math.abs(real));
  }

  static Value real(Node bits) {
    return new Value(bits, 0, Type.FLOAT, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  private Node fetch(Value cell, int word) {
    return node(Op.FETCH, word, cell.mayBeBuilt() ? 0 : 1, narrow(cell));
  }

  /** The header of the heap term in each lane, and 0 where there is none. */
  public Value header(Value cell) {
    return new Value(fetch(cell, 0), 0, Type.INT, 0, Integer.MAX_VALUE);
  }

  /** An argument, counted from 0, of the structure in each lane. */
  public Value argument(Value cell, int index) {
    Node word = fetch(cell, 1 + index);
    return Value.cells(
        word, 0, cell.mayBeBuilt() ? Integer.MIN_VALUE : Cells.MIN_INTEGER, Integer.MAX_VALUE);
  }

  /** The 64 bits of the box in each lane. */
  Value unbox(Value cell, Type type) {
    Node bits = node(Op.JOIN, argument(cell, 0).node, argument(cell, 1).node);
    return new Value(bits, 0, type, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** The cell at {@code index + shift} of a table whose cells lie in a range, and 0 outside it. */
  public Value lookup(int[] table, Value index, int shift, long low, long high) {
    if (index.isConstant()) {
      long at = index.low() + shift;
      return Value.ofCell(at >= 0 && at < table.length ? table[(int) at] : 0);
    }
    Node entry = node(Op.LOOKUP, number(table), (int) index.offset() + shift, index.node);
    return Value.cells(entry, 0, low, high);
  }

  /** As {@link #lookup}, with an index that lies within the table in the lanes of the path. */
  public Value entry(int[] table, Value index, long low, long high) {
    Value.Origin origin = new Value.Origin(table, index.within(0, table.length - 1L));
    return lookup(table, index, 0, low, high).from(origin);
  }

  /** The floats whose halves two lookups gave. */
  public Value floats(Value low, Value high) {
    return real(node(Op.JOIN, narrow(low), narrow(high)));
  }

  /** The position of a cell in a sorted table, counted from 1, and 0 if it is not there. */
  public Value search(int[] table, Value cell) {
    if (cell.isConstant()) {
      return Value.of(Math.max(0, Arrays.binarySearch(table, (int) cell.low()) + 1));
    }
    return new Value(node(Op.SEARCH, number(table), 0, narrow(cell)), 1, Type.INT, 0, table.length);
  }

  private int number(int[] table) {
    if (!tables.contains(table)) {
      tables.add(table);
    }
    return tables.indexOf(table);
  }
}
