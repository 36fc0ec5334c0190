package org.multilog.core.fd.propagator;

import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Space;

/** {@code Truth #<==> X #= Y + offset}. */
public final class ReifiedEquality extends Propagator {
  private final int x;
  private final int y;
  private final long offset;
  private final int truth;

  private ReifiedEquality(int x, int y, long offset, int truth) {
    super(Schedule.CHEAP);
    this.x = x;
    this.y = y;
    this.offset = offset;
    this.truth = truth;
  }

  public static void post(Model model, int x, int y, long offset, int truth) {
    model.post(new ReifiedEquality(x, y, offset, truth), Event.DOMAIN, x, y, truth);
  }

  @Override
  protected boolean propagate(Space space) {
    if (!Images.meet(space, x, y, offset)) {
      return space.fix(truth, 0) && space.entail(this);
    }
    if (space.isFixed(x) && space.isFixed(y)) {
      return space.fix(truth, 1) && space.entail(this);
    }
    if (space.min(truth) == 1) {
      return Images.equate(space, x, 1, y, offset);
    }
    if (space.max(truth) == 1) {
      return true;
    }
    return space.isFixed(x)
        ? space.remove(y, space.min(x) - offset)
        : !space.isFixed(y) || space.remove(x, space.min(y) + offset);
  }
}
