package org.multilog.core.fd.propagator;

import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Relaxation;
import org.multilog.core.fd.solver.Space;

/** {@code Truth #<==> X #=< Y + offset}. */
public final class Precedence extends Propagator {
  private final int x;
  private final int y;
  private final long offset;
  private final int truth;

  private Precedence(int x, int y, long offset, int truth) {
    super(Schedule.IDEMPOTENT);
    this.x = x;
    this.y = y;
    this.offset = offset;
    this.truth = truth;
  }

  public static void post(Model model, int x, int y, long offset, int truth) {
    model.post(new Precedence(x, y, offset, truth), Event.BOUNDS, x, y, truth);
  }

  @Override
  protected boolean propagate(Space space) {
    if (space.max(x) <= space.min(y) + offset) {
      return space.fix(truth, 1) && space.entail(this);
    }
    if (space.min(x) > space.max(y) + offset) {
      return space.fix(truth, 0) && space.entail(this);
    }
    if (!space.isFixed(truth)) {
      return true;
    }
    return space.min(truth) == 1
        ? space.atMost(x, space.max(y) + offset) && space.atLeast(y, space.min(x) - offset)
        : space.atLeast(x, space.min(y) + offset + 1) && space.atMost(y, space.max(x) - offset - 1);
  }

  @Override
  protected boolean describe(Space root, Relaxation relaxation) {
    boolean holds = root.min(truth) == 1;
    long least = holds ? Long.MIN_VALUE : offset + 1;
    relaxation.sum(new long[] {1, -1}, new int[] {x, y}, least, holds ? offset : Long.MAX_VALUE);
    return root.isFixed(truth);
  }
}
