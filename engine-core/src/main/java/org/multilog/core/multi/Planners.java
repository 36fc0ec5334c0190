package org.multilog.core.multi;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.multi.worker.RegionStart;
import org.multilog.core.plan.Planner;
import org.multilog.core.profile.Profile;
import org.multilog.core.region.Program;
import org.multilog.core.term.Term;
import org.multilog.core.tuning.MultiTuning;
import org.multilog.core.tuning.Pass;

/** The planner of one query. Its regions share it for as long as their predicates stand. */
final class Planners {

  private final Program program;
  private final Set<Pass> without;
  private final @Nullable Profile profile;
  private final @Nullable PlanCache cache;

  /** The planner of all regions, and that of the ones that may be interrupted within another. */
  private final @Nullable Planner[] planners = new Planner[2];

  private long regions;
  private long outdatedWork;

  /** The first region's start, until there is a second. */
  private @Nullable RegionStart sole;

  private boolean soleFinished;

  Planners(
      Program program, Set<Pass> without, @Nullable Profile profile, @Nullable PlanCache cache) {
    this.without = without;
    this.program = program;
    this.profile = profile;
    // The plans of a profiled query count into its profile.
    this.cache = profile == null ? cache : null;
  }

  /**
   * The start of a region, given a copy of its goal that nobody binds.
   *
   * @param apart whether it must not spoil the planner of a region that is still open
   */
  RegionStart start(Extent extent, Term goal, boolean apart) {
    int which = apart ? 1 : 0;
    if (++regions % MultiTuning.REGIONS_PER_PLANNER == 0) {
      drop();
    }
    PlanCache source = regions == 1 ? cache : null;
    RegionStart start = source == null ? null : source.take(extent, goal, program);
    if (start == null) {
      Planner planner = planners[which];
      if (planner != null && !planner.isCurrent()) {
        outdatedWork += planner.effort() + planner.readSet().clauses();
        planner = null;
      }
      start =
          new RegionStart(
              planner != null ? planner : new Planner(program, without, profile),
              goal,
              extent.origins(),
              extent.isCounted());
    }
    planners[which] = start.planner;
    sole = source == null ? null : start;
    return start;
  }

  /** The work, roughly in goals, that changes to the program have wasted since the last call. */
  long takeOutdatedWork() {
    long work = outdatedWork;
    outdatedWork = 0;
    return work;
  }

  /** Notes that a region has run to its end, and so was not stopped in the middle of a plan. */
  void finished() {
    soleFinished = true;
  }

  /** Forgets every plan. */
  void drop() {
    Arrays.fill(planners, null);
    sole = null;
  }

  /** Leaves the plans to later queries, if this one was a single search. */
  void close() {
    if (cache != null && sole != null && soleFinished) {
      cache.keep(sole);
    }
    drop();
  }
}
