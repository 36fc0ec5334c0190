package org.multilog.core.plan.value;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.tuning.PlannerTuning;

/** Orders tasks so that those of one zone stand together, in sections. */
final class Arranger {
  /** Tasks that stand together, from one place in the order up to another, and their mask. */
  record Run(int from, int to, Task guard, List<Run> inner) {}

  private static final int PLACED = -1;

  private final List<Task> order = new ArrayList<>();
  private int stamps;

  /** The tasks that have been arranged. */
  List<Task> order() {
    return order;
  }

  /** Arranges tasks that have their homes and follow their operands, and gives the outer runs. */
  List<Run> arrange(List<Task> tasks, Zone all) {
    for (Task task : tasks) {
      for (Zone zone = task.home; zone != all; zone = zone.parent) {
        zone.cost += task.op.cost();
      }
    }
    all.host = all;
    List<Run> runs = new ArrayList<>();
    place(tasks, all, runs);
    return runs;
  }

  private static Zone host(Zone zone) {
    Deque<Zone> below = new ArrayDeque<>();
    Zone known = zone;
    for (; known.host == null; known = known.parent) {
      below.push(known);
    }
    Zone host = known.host;
    for (Zone next : below) {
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

  /** Places some tasks of a zone, and adds the runs that they form to a list. */
  private void place(List<Task> tasks, Zone zone, List<Run> runs) {
    for (int i = 0; i < tasks.size(); i++) {
      Task task = tasks.get(i);
      if (task.stamp == PLACED) {
        continue;
      }
      Zone inner = host(task.home);
      while (inner != zone && host(inner.parent) != zone) {
        inner = host(inner.parent);
      }
      if (inner == zone) {
        task.stamp = PLACED;
        order.add(task);
      } else {
        placeTogether(tasks.subList(i, tasks.size()), zone, inner, runs);
      }
    }
  }

  /** Places as many tasks of an inner zone as can stand together, after all that they need. */
  private void placeTogether(List<Task> tasks, Zone zone, Zone inner, List<Run> runs) {
    int member = ++stamps;
    int later = ++stamps;
    int free = ++stamps;
    List<Task> members = new ArrayList<>();
    int cost = 0;
    for (Task task : tasks) {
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
    Task guard = guard(inner, free);
    place(prerequisites(tasks, members, guard, member), zone, runs);
    int from = order.size();
    if (guard == null || cost < PlannerTuning.LEAST_SECTION_COST) {
      place(members, inner, runs);
    } else {
      List<Run> within = new ArrayList<>();
      place(members, inner, within);
      runs.add(new Run(from, order.size(), guard, within));
    }
  }

  private static boolean takes(Task task, int stamp) {
    for (Task operand : task.operands) {
      if (operand != null && operand.stamp == stamp) {
        return true;
      }
    }
    return false;
  }

  /** A mask for a zone that is there already, or else one that need not wait for its members. */
  private static @Nullable Task guard(Zone zone, int free) {
    Task best = null;
    for (Task guard : zone.guards) {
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
  private List<Task> prerequisites(
      List<Task> tasks, List<Task> members, @Nullable Task guard, int member) {
    int needed = ++stamps;
    List<Task> pending = new ArrayList<>(members);
    if (guard != null && guard.stamp != PLACED) {
      guard.stamp = needed;
      pending.add(guard);
    }
    while (!pending.isEmpty()) {
      for (Task operand : pending.remove(pending.size() - 1).operands) {
        if (operand != null
            && operand.stamp != PLACED
            && operand.stamp != member
            && operand.stamp != needed) {
          operand.stamp = needed;
          pending.add(operand);
        }
      }
    }
    List<Task> before = new ArrayList<>();
    for (Task task : tasks) {
      if (task.stamp == needed) {
        before.add(task);
      }
    }
    return before;
  }
}
