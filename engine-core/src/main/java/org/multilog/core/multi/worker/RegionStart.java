package org.multilog.core.multi.worker;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.Planner;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;

/** The planner of a region, and its way in, which the first thread that needs it makes. */
public final class RegionStart {
  public final Planner planner;
  public final Term goal;
  public final List<@Nullable Origin> origins;
  public final boolean counted;
  private @Nullable Exit exit;

  public RegionStart(Planner planner, Term goal, List<@Nullable Origin> origins, boolean counted) {
    this.planner = planner;
    this.goal = goal;
    this.origins = origins;
    this.counted = counted;
  }

  /** Throws {@link TooComplex} if the goal cannot be a state. */
  public synchronized Exit exit() {
    if (exit == null) {
      exit = planner.enter(goal, counted, origins);
    }
    return exit;
  }
}
