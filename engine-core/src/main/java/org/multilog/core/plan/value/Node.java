package org.multilog.core.plan.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Op;

/** A register's worth of lanes: one that is given, or an operation on other nodes. */
final class Node {
  static final Node ZERO = given(LaneProgram.ZERO);
  static final Node ONES = given(LaneProgram.ONES);

  /** The order of the first node that a graph makes. Those that belong to a state come before. */
  static final int FIRST_MADE = 1 << 24;

  /** The operation, or null if the node is given in register {@code k}. */
  final @Nullable Op op;

  final Node[] operands;
  final long k;
  final int j;

  /** A number above that of each operand, and so an order to compute in. */
  final int order;

  Node(@Nullable Op op, Node[] operands, long k, int j, int order) {
    this.op = op;
    this.operands = operands;
    this.k = k;
    this.j = j;
    this.order = order;
  }

  private static Node given(int register) {
    return new Node(null, new Node[0], register, 0, 2 * register);
  }

  static Node input(int column) {
    return given(LaneProgram.FIRST_INPUT + column);
  }

  /** The 64 bits that two neighbouring columns hold. */
  static Node wideInput(int column) {
    Node high = input(column + 1);
    return new Node(Op.JOIN, new Node[] {input(column), high}, 0, 0, high.order + 1);
  }

  /** The operations that some roots need, in the order in which they were made. */
  static List<Node> neededBy(Collection<Node> roots) {
    Map<Integer, Node> live = new TreeMap<>();
    List<Node> pending = new ArrayList<>(roots);
    while (!pending.isEmpty()) {
      Node node = pending.remove(pending.size() - 1);
      if (node.op != null && live.putIfAbsent(node.order, node) == null) {
        Collections.addAll(pending, node.operands);
      }
    }
    return new ArrayList<>(live.values());
  }

  boolean isWide() {
    return op != null && op.givesWide();
  }

  /** Nodes are equal when they apply one operation to the same nodes. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Node that) || op != that.op || k != that.k || j != that.j) {
      return false;
    }
    for (int i = 0; i < operands.length; i++) {
      if (operands[i].order != that.operands[i].order) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = (op == null ? 0 : op.hashCode()) + 31 * Long.hashCode(k) + j;
    for (Node operand : operands) {
      hash = hash * 8191 + operand.order;
    }
    return hash;
  }

  /** Whether two nodes of one graph are the same. */
  boolean is(Node other) {
    return order == other.order;
  }
}
