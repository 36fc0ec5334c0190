package org.multilog.core.fd.propagator;

import java.util.Arrays;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Space;

/**
 * The part of {@code circuit/1} beyond distinct successors: no path may close before it has every
 * node, and every node must be within reach.
 */
public final class NoSubtour extends Propagator {
  /** Counted from 1, as their values are. */
  private final int[] successors;

  private NoSubtour(int[] successors) {
    super(Schedule.COSTLY);
    this.successors = successors;
  }

  public static void post(Model model, int[] successors) {
    model.post(new NoSubtour(successors), Event.DOMAIN, successors);
  }

  @Override
  protected Object newScratch() {
    return new int[2][successors.length];
  }

  @Override
  protected boolean propagate(Space space) {
    int[][] scratch = (int[][]) space.scratch(this);
    int[] entering = scratch[0];
    Arrays.fill(entering, 0);
    for (int successor : successors) {
      if (!space.within(successor, 1, successors.length)
          || (space.isFixed(successor) && ++entering[(int) space.min(successor) - 1] > 1)) {
        return false;
      }
    }
    // A successor that becomes fixed here changes the paths, and brings another run.
    for (int start = 0; start < successors.length; start++) {
      if (entering[start] == 0) {
        int end = start;
        int length = 1;
        for (; space.isFixed(successors[end]); length++) {
          end = (int) space.min(successors[end]) - 1;
        }
        if (length < successors.length && !space.remove(successors[end], start + 1L)) {
          return false;
        }
        if (space.isFixed(successors[end])) {
          return true;
        }
      }
    }
    return reachesAll(space, scratch[0], scratch[1]);
  }

  private boolean reachesAll(Space space, int[] reached, int[] queue) {
    Arrays.fill(reached, 0);
    queue[0] = 0;
    int size = 1;
    int count = 0;
    for (int next = 0; next < size; next++) {
      int successor = successors[queue[next]];
      long last = space.max(successor);
      for (long value = space.min(successor);
          value <= last;
          value = space.next(successor, value + 1)) {
        int node = (int) value - 1;
        if (reached[node]++ == 0) {
          count++;
          if (node != 0) {
            queue[size++] = node;
          }
        }
      }
    }
    return count == successors.length;
  }
}
