package org.multilog.core.plan.value;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Op;
import org.multilog.core.tuning.PlannerTuning;

/**
 * Finds the lanes that need each operation, from the outputs backwards. What is only tested under a
 * mask matters to no lane outside it.
 */
final class Demand {

  private final MaskRegion all;
  private int narrowings;

  Demand(MaskRegion all) {
    this.all = all;
  }

  /** Asks for an output in the lanes of a mask, or with none in all lanes. */
  void output(ScheduledNode task, @Nullable ScheduledNode mask) {
    ask(mask, all);
    ask(task, within(all, mask));
  }

  /** Gives a home to each of some tasks, which follow their operands. Says whether it could. */
  boolean settle(List<ScheduledNode> tasks) {
    for (int i = tasks.size() - 1; i >= 0 && narrowings < PlannerTuning.MOST_NARROWINGS; i--) {
      settle(tasks.get(i));
    }
    return narrowings < PlannerTuning.MOST_NARROWINGS;
  }

  private void settle(ScheduledNode task) {
    // Comparing terms is not total, so its operands must be right wherever its mask says.
    MaskRegion need = task.op.comparesTerms() ? all : Objects.requireNonNull(task.need);
    @Nullable ScheduledNode[] operands = task.operands;
    if (task.op == Op.SELECT || task.op == Op.WIDE_SELECT) {
      task.home = need;
      ask(operands[0], need);
      ask(operands[1], within(need, operands[0]));
      ask(operands[2], outside(need, operands[0]));
      return;
    }
    int mask = task.isMask || task.op.comparesTerms() ? 0 : task.accumulates() ? 1 : -1;
    task.home = mask < 0 ? need : within(need, operands[mask]);
    for (int i = 0; i < operands.length; i++) {
      ask(operands[i], i <= mask ? need : task.home);
    }
  }

  private static void ask(@Nullable ScheduledNode task, MaskRegion region) {
    if (task != null) {
      task.need = task.need == null ? region : task.need.union(region);
    }
  }

  /** The lanes of a mask region that are in a mask. */
  private MaskRegion within(MaskRegion region, @Nullable ScheduledNode mask) {
    Deque<ScheduledNode> chain = new ArrayDeque<>();
    MaskRegion result = region;
    for (ScheduledNode link = mask; link != null && link.isMask; link = link.operands[0]) {
      MaskRegion known = link.narrowings.get(region);
      if (known != null) {
        result = known;
        break;
      }
      chain.push(link);
    }
    for (ScheduledNode link : chain) {
      result =
          switch (link.op) {
            case AND -> within(result, link.operands[1]);
            case AND_NOT -> outside(result, link.operands[1]);
            default -> result.passing(test(link.op, link.node, false));
          };
      result.guards.add(link);
      link.narrowings.put(region, result);
      narrowings++;
    }
    return result;
  }

  /** The lanes of a mask region that are not in a mask. */
  private static MaskRegion outside(MaskRegion region, @Nullable ScheduledNode mask) {
    if (mask == null || !mask.isMask) {
      return region;
    }
    boolean single = mask.operands.length == 3 && mask.operands[0] == null;
    return region.passing(single ? test(mask.op, mask.node, true) : mask);
  }

  /** Something that is equal for all the nodes that make one comparison, or its opposite. */
  private static Node test(Op op, Node node, boolean opposite) {
    Node left = node.operands[1];
    Node right = node.operands[2];
    if (opposite && op == Op.BELOW) {
      return new Node(op, new Node[] {right, left}, 1 - node.k, 0, Node.FIRST_MADE);
    }
    Op relation = !opposite ? op : op == Op.EQUAL ? Op.DIFFER : Op.EQUAL;
    return new Node(relation, new Node[] {left, right}, node.k, 0, Node.FIRST_MADE);
  }
}
