package org.multilog.core.fd.propagator;

import java.util.Arrays;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Space;

/**
 * {@code cumulative/2} by time-tabling. A task surely runs from its latest start to its earliest
 * end. These parts add up to a profile, and each task is kept off the stretches that have no room.
 */
public final class Timetable extends Propagator {
  /** The variables of a task, in this order. */
  public static final int PER_TASK = 4;

  private static final int START = 0;
  private static final int DURATION = 1;
  private static final int END = 2;
  private static final int USE = 3;

  private final int[] tasks;
  private final long limit;

  private Timetable(int[] tasks, long limit) {
    super(Schedule.COSTLY);
    this.tasks = tasks;
    this.limit = limit;
  }

  /** Durations must be positive, and uses not negative. */
  public static void post(Model model, int[] tasks, long limit) {
    model.post(new Timetable(tasks, limit), Event.BOUNDS, tasks);
  }

  @Override
  protected Object newScratch() {
    return new long[2][2 * tasks.length / PER_TASK];
  }

  @Override
  protected boolean propagate(Space space) {
    long[][] scratch = (long[][]) space.scratch(this);
    long[] times = scratch[0];
    long[] heights = scratch[1];
    int count = 0;
    for (int task = 0; task < tasks.length; task += PER_TASK) {
      if (space.max(tasks[task + START]) < space.min(tasks[task + END])) {
        times[count++] = space.max(tasks[task + START]);
        times[count++] = space.min(tasks[task + END]);
      }
    }
    Arrays.sort(times, 0, count);
    Arrays.fill(heights, 0);
    for (int task = 0; task < tasks.length; task += PER_TASK) {
      for (int i = 0; i + 1 < count && times[i] < space.min(tasks[task + END]); i++) {
        if (times[i] >= space.max(tasks[task + START]) && times[i] < times[i + 1]) {
          heights[i] += space.min(tasks[task + USE]);
          if (heights[i] > limit) {
            return false;
          }
        }
      }
    }
    for (int task = 0; task < tasks.length; task += PER_TASK) {
      if (!place(space, task, times, heights, count)) {
        return false;
      }
    }
    return true;
  }

  private boolean place(Space space, int task, long[] times, long[] heights, int count) {
    int start = tasks[task + START];
    int end = tasks[task + END];
    long duration = space.min(tasks[task + DURATION]);
    long use = space.min(tasks[task + USE]);
    long latestStart = space.max(start);
    long earliestEnd = space.min(end);
    long from = space.min(start);
    long until = space.max(end);
    long room = limit;
    for (int i = 0; i + 1 < count; i++) {
      if (times[i] >= latestStart && times[i] < earliestEnd) {
        room = Math.min(room, limit - heights[i] + use);
      } else if (heights[i] + use > limit && times[i] < from + duration && from < times[i + 1]) {
        from = times[i + 1];
      }
    }
    for (int i = count - 2; i >= 0; i--) {
      boolean own = times[i] >= latestStart && times[i] < earliestEnd;
      if (!own && heights[i] + use > limit && until - duration < times[i + 1] && times[i] < until) {
        until = times[i];
      }
    }
    return space.atMost(tasks[task + USE], room)
        && space.atLeast(start, from)
        && space.atMost(end, until);
  }
}
