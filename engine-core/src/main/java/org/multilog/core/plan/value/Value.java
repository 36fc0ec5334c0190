package org.multilog.core.plan.value;

import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Op;

/**
 * A ground term that differs by lane: a node plus a constant, within a known range.
 *
 * <p>The range holds in the lanes of the path that computed the value. Keeping the constant apart
 * lets the operation that uses the value absorb it.
 */
public final class Value {
  /** Where a value was read: in a table, at an index that lies within it. */
  @SuppressWarnings("ArrayRecordComponent") // Nobody changes a table, and each is its own identity.
  public record Origin(int[] table, Value index) {}

  final Node node;
  private final long offset;
  private final Type type;
  private final long low;
  private final long high;
  private final boolean ranged;
  private @Nullable Origin origin;

  /** Of a float, a bound on its size in the lanes of the path that computed it. */
  private double magnitude = Double.POSITIVE_INFINITY;

  Value(Node node, long offset, Type type, long low, long high) {
    this(node, offset, type, low, high, false);
  }

  private Value(Node node, long offset, Type type, long low, long high, boolean ranged) {
    this.node = node;
    this.offset = offset;
    this.type = type;
    this.low = low;
    this.high = high;
    this.ranged = ranged;
  }

  /** The same 32-bit integer in every lane. */
  public static Value of(int constant) {
    return new Value(Node.ZERO, constant, Type.INT, constant, constant);
  }

  /** The same cell in every lane. */
  public static Value ofCell(int cell) {
    return cells(Node.ZERO, cell, cell, cell);
  }

  /** A column of cells. */
  public static Value column(int index, long low, long high) {
    return cells(Node.input(index), 0, low, high);
  }

  /**
   * A column and the one after it, as the halves of a {@link Type#LONG} or a {@link Type#FLOAT}.
   */
  public static Value wideColumn(int index, Type type) {
    return new Value(Node.wideInput(index), 0, type, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  static Value cells(Node node, long offset, long low, long high) {
    Type type = Cells.isSmall(low) && Cells.isSmall(high) ? Type.INT : Type.CELL;
    return new Value(node, offset, type, low, high);
  }

  /** This plus a child's position among its siblings. Only an exit may use the result. */
  public Value plusPosition(long highest) {
    return new Value(node, offset, type, low, highest, true);
  }

  /** This value, known to be an integer within narrower bounds. */
  Value within(long newLow, long newHigh) {
    Type known = type == Type.CELL ? Type.INT : type;
    return new Value(node, offset, known, Math.max(low, newLow), Math.min(high, newHigh), ranged);
  }

  /** This value, with the range that it has here or as an equal one on another path. */
  public Value spanning(Value equal) {
    return new Value(
        node,
        offset,
        type == Type.INT ? equal.type : type,
        Math.min(low, equal.low),
        Math.max(high, equal.high));
  }

  /** This cell, known to be an atom. */
  public Value asAtom() {
    return new Value(node, offset, Type.CELL, Cells.FIRST_ATOM, Cells.HOLE - 1L);
  }

  /** This value, known to have been read from a table. */
  Value from(Origin table) {
    Value read = new Value(node, offset, type, low, high);
    read.origin = table;
    return read;
  }

  /** This float, known to be a number of at most a size. */
  Value below(double size) {
    Value bounded = new Value(node, offset, type, low, high);
    bounded.magnitude = size;
    return bounded;
  }

  /** A bound on the size of a number, which is infinite if it may not be finite. */
  double magnitude() {
    return type == Type.FLOAT ? magnitude : Math.max(-(double) low, (double) high);
  }

  /** Where it was read, if that is known. */
  public @Nullable Origin origin() {
    return origin;
  }

  public Type type() {
    return type;
  }

  public long low() {
    return low;
  }

  public long high() {
    return high;
  }

  public long offset() {
    return offset;
  }

  /** Whether a child's position is added: see {@link #plusPosition}. */
  public boolean isRanged() {
    return ranged;
  }

  public boolean isWide() {
    return type == Type.LONG || type == Type.FLOAT;
  }

  public boolean isInteger() {
    return type == Type.INT || type == Type.LONG;
  }

  /** Whether every lane holds {@link #low}. */
  public boolean isConstant() {
    return low == high && type != Type.FLOAT;
  }

  /** Whether the lanes are cells as they stand. */
  public boolean isCell() {
    return type == Type.CELL || (type == Type.INT && Cells.isSmall(low) && Cells.isSmall(high));
  }

  /** Whether a lane may hold an entry of its table. The others stand for no term. */
  public boolean mayBe(int entry) {
    return entry >= low && entry <= high && entry != Cells.HOLE;
  }

  /** Whether a lane may refer to a heap term. */
  public boolean mayRefer() {
    return type == Type.CELL && (Cells.isReference(low) || Cells.isReference(high));
  }

  /** Whether a lane may refer to a term that the search has built, of which there can be copies. */
  public boolean mayBeBuilt() {
    return type == Type.CELL && low < Cells.MIN_INTEGER;
  }

  /** Whether it was read from the heap term that another value refers to. */
  public boolean isPartOf(Value whole) {
    for (Node read = node; read.op == Op.FETCH; read = read.operands[0]) {
      if (read.operands[0].is(whole.node)) {
        return true;
      }
    }
    return false;
  }

  /** The index of the column, or of the first of two, that this value of a state is. */
  public int column() {
    return (int) (isWide() ? node.operands[0] : node).k - (int) Node.input(0).k;
  }

  /** Values of one graph are equal when their lanes are, whatever is known of their ranges. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Value that
        && node.is(that.node)
        && offset == that.offset
        && ranged == that.ranged;
  }

  @Override
  public int hashCode() {
    return node.order * 31 + Long.hashCode(offset);
  }

  @Override
  public String toString() {
    return "#" + node.order / 2 + (offset == 0 ? "" : "+" + offset) + ":" + low + ".." + high;
  }
}
