package org.multilog.core.plan.value;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.tuning.PlannerTuning;

/** Orders tasks so that those of one mask region stand together, in sections. */
final class SectionScheduler {
  /** Tasks that stand together, from one place in the order up to another, and their mask. */
  record Run(int from, int to, ScheduledNode guard, List<Run> inner) {}

  private static final int PLACED = -1;

  private final List<ScheduledNode> order = new ArrayList<>();
  private int stamps;

  /** The tasks that have been arranged. */
  List<ScheduledNode> order() {
    return order;
  }

  /** Arranges tasks that have their homes and follow their operands, and gives the outer runs. */
  List<Run> arrange(List<ScheduledNode> tasks, MaskRegion all) {
    for (ScheduledNode task : tasks) {
      for (MaskRegion region = task.home; region != all; region = region.parent) {
        region.cost += task.op.cost();
      }
    }
    all.host = all;
    List<Run> runs = new ArrayList<>();
    place(tasks, all, runs);
    return runs;
  }

  private static MaskRegion host(MaskRegion region) {
    Deque<MaskRegion> below = new ArrayDeque<>();
    MaskRegion known = region;
    for (; known.host == null; known = known.parent) {
      below.push(known);
    }
    MaskRegion host = known.host;
    for (MaskRegion next : below) {
      boolean apart =
          host.depth == 0
              || host.cost - next.cost
                  >= Math.max(
                      PlannerTuning.LEAST_SECTION_STEP,
                      next.cost / PlannerTuning.STEPS_PER_SECTION);
      host =
          apart && next.cost >= PlannerTuning.LEAST_SECTION_COST && !next.guards.isEmpty()
              ? next
              : host;
      next.host = host;
    }
    return host;
  }

  /** Places some tasks of a mask region, and adds the runs that they form to a list. */
  private void place(List<ScheduledNode> tasks, MaskRegion region, List<Run> runs) {
    for (int i = 0; i < tasks.size(); i++) {
      ScheduledNode task = tasks.get(i);
      if (task.stamp == PLACED) {
        continue;
      }
      MaskRegion inner = host(task.home);
      while (inner != region && host(inner.parent) != region) {
        inner = host(inner.parent);
      }
      if (inner == region) {
        task.stamp = PLACED;
        order.add(task);
      } else {
        placeTogether(tasks.subList(i, tasks.size()), region, inner, runs);
      }
    }
  }

  /**
   * Places as many tasks of an inner mask region as can stand together, after all that they need.
   */
  private void placeTogether(
      List<ScheduledNode> tasks, MaskRegion region, MaskRegion inner, List<Run> runs) {
    int member = ++stamps;
    int later = ++stamps;
    int free = ++stamps;
    List<ScheduledNode> members = new ArrayList<>();
    int cost = 0;
    for (ScheduledNode task : tasks) {
      if (task.stamp == PLACED) {
        continue;
      }
      boolean inside = task.home.isWithin(inner);
      if (takes(task, later) || (!inside && takes(task, member))) {
        task.stamp = later;
      } else if (inside) {
        task.stamp = member;
        members.add(task);
        cost += task.op.cost();
      } else {
        task.stamp = free;
      }
    }
    ScheduledNode guard = guard(inner, free);
    place(prerequisites(tasks, members, guard, member), region, runs);
    int from = order.size();
    if (guard == null || cost < PlannerTuning.LEAST_SECTION_COST) {
      place(members, inner, runs);
    } else {
      List<Run> within = new ArrayList<>();
      place(members, inner, within);
      runs.add(new Run(from, order.size(), guard, within));
    }
  }

  private static boolean takes(ScheduledNode task, int stamp) {
    for (ScheduledNode operand : task.operands) {
      if (operand != null && operand.stamp == stamp) {
        return true;
      }
    }
    return false;
  }

  /**
   * A mask for a mask region that is there already, or else one that need not wait for its members.
   */
  private static @Nullable ScheduledNode guard(MaskRegion region, int free) {
    ScheduledNode best = null;
    for (ScheduledNode guard : region.guards) {
      if (guard.stamp == PLACED) {
        return guard;
      }
      if (guard.stamp == free) {
        best = best == null || guard.node.order < best.node.order ? guard : best;
      }
    }
    return best;
  }

  /** Those of some tasks that members and their guard need, and that are no members. */
  private List<ScheduledNode> prerequisites(
      List<ScheduledNode> tasks,
      List<ScheduledNode> members,
      @Nullable ScheduledNode guard,
      int member) {
    int needed = ++stamps;
    List<ScheduledNode> pending = new ArrayList<>(members);
    if (guard != null && guard.stamp != PLACED) {
      guard.stamp = needed;
      pending.add(guard);
    }
    while (!pending.isEmpty()) {
      for (ScheduledNode operand : pending.remove(pending.size() - 1).operands) {
        if (operand != null
            && operand.stamp != PLACED
            && operand.stamp != member
            && operand.stamp != needed) {
          operand.stamp = needed;
          pending.add(operand);
        }
      }
    }
    List<ScheduledNode> before = new ArrayList<>();
    for (ScheduledNode task : tasks) {
      if (task.stamp == needed) {
        before.add(task);
      }
    }
    return before;
  }
}
