package org.multilog.core.plan.value;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Op;

/** A node that a program computes, with what is known of the lanes that need it. */
final class ScheduledNode {
  final Node node;
  final Op op;

  /** The task of each operand, and null for one that is given. */
  final @Nullable ScheduledNode[] operands;

  /** Whether it is all ones or all zeros in each lane. */
  final boolean isMask;

  /** The lanes in which it must be right, once something has asked for it. */
  @Nullable MaskRegion need;

  /** The lanes that must compute it. In the rest of its need it is 0, or what it adds to. */
  MaskRegion home;

  /** For a mask, what it leaves of each mask region. */
  final Map<MaskRegion, MaskRegion> narrowings = new HashMap<>(2);

  /** A mark for whoever walks the tasks. */
  int stamp;

  ScheduledNode(Node node, Map<Node, ScheduledNode> earlier, MaskRegion all) {
    this.node = node;
    op = Objects.requireNonNull(node.op);
    operands = new ScheduledNode[node.operands.length];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = earlier.get(node.operands[i]);
    }
    home = all;
    isMask =
        switch (op) {
          case EQUAL, DIFFER, BELOW -> true;
          case AND, AND_NOT -> takesMask(0) && takesMask(1);
          default -> false;
        };
  }

  boolean takesMask(int index) {
    ScheduledNode operand = operands[index];
    return operand == null ? node.operands[index].is(Node.ONES) : operand.isMask;
  }

  /** Whether it is its first operand in the lanes outside its second, which is a mask. */
  boolean accumulates() {
    return switch (op) {
      case ADD_IF, OUTSIDE, OR, AND_NOT -> !isMask && takesMask(1);
      default -> false;
    };
  }
}
