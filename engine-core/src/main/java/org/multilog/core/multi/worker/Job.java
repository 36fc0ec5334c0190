package org.multilog.core.multi.worker;

import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.multi.policy.Measurement;
import org.multilog.core.plan.Planner;
import org.multilog.core.region.AnswerFilter;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.Limits;

/**
 * What all the workers of one region share.
 *
 * @param width the most lanes in a level
 * @param counted whether answers are only counted
 * @param measurement null if the region is to stay in lanes whether or not they pay
 * @param filter the one that each worker takes a copy of, if not all answers are needed
 */
public record Job(
    Planner planner,
    LaneBackend backend,
    LaneSettings settings,
    Limits limits,
    Counters counters,
    int width,
    boolean counted,
    @Nullable Measurement measurement,
    @Nullable AnswerFilter filter) {
  /** A job that stays in lanes, and gives all its answers. */
  public Job(
      Planner planner,
      LaneBackend backend,
      LaneSettings settings,
      Limits limits,
      Counters counters,
      int width,
      boolean counted) {
    this(planner, backend, settings, limits, counters, width, counted, null, null);
  }

  public boolean isEager() {
    return width == LaneSettings.ALL;
  }
}
