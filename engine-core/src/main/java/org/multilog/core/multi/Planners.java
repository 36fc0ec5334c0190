package org.multilog.core.multi;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.multi.PlanCache.Prepared;
import org.multilog.core.plan.Planner;
import org.multilog.core.profile.Profile;
import org.multilog.core.region.Program;

/** The planners of one query. Its regions share them for as long as their predicates stand. */
final class Planners {
  /** The planner of a region, and its way in. */
  record Start(Planner planner, Planner.Entry entry) {}

  /**
   * A planner keeps the constants of every region that it served, so it must not serve for ever.
   */
  private static final int REGIONS_PER_PLANNER = 1 << 14;

  private final Program program;
  private final @Nullable Profile profile;
  private final @Nullable PlanCache cache;
  private final Map<Boolean, Planner> byReadsDatabase = new HashMap<>();
  private long regions;

  /** The first region's plans, until there is a second. */
  private @Nullable Prepared sole;

  private boolean soleFinished;

  Planners(Program program, @Nullable Profile profile, @Nullable PlanCache cache) {
    this.program = program;
    this.profile = profile;
    // The plans of a profiled query count into its profile.
    this.cache = profile == null ? cache : null;
  }

  /** The start of a region, or null if its goal cannot be a state. */
  @Nullable Start start(Extent extent) {
    if (++regions % REGIONS_PER_PLANNER == 0) {
      drop();
    }
    PlanCache source = regions == 1 ? cache : null;
    sole = source == null ? null : source.take(extent);
    if (sole != null) {
      byReadsDatabase.put(extent.readsDatabase(), sole.planner);
      return new Start(sole.planner, sole.entry(extent));
    }
    Planner planner = planner(extent.readsDatabase());
    Planner.Entry entry = planner.enter(extent.goal(), extent.isCounted(), extent.origins());
    if (entry == null) {
      return null;
    }
    sole = source == null ? null : new Prepared(extent, planner, entry.exit());
    return new Start(planner, entry);
  }

  private Planner planner(boolean readsDatabase) {
    Planner planner = byReadsDatabase.get(readsDatabase);
    if (planner == null || !planner.isCurrent()) {
      planner = new Planner(program, readsDatabase, profile);
      byReadsDatabase.put(readsDatabase, planner);
    }
    return planner;
  }

  /** Notes that a region has run to its end, and so was not stopped in the middle of a plan. */
  void finished() {
    soleFinished = true;
  }

  /** Forgets every plan. */
  void drop() {
    byReadsDatabase.clear();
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
