package org.multilog.core.multi;

import org.multilog.core.lane.Backend;
import org.multilog.core.lane.Counters;
import org.multilog.core.plan.Planner;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.Limits;

/**
 * What all the workers of one region share.
 *
 * @param width the most lanes in a level
 * @param counted whether answers are only counted
 * @param optional whether the region is to be abandoned if lanes turn out not to pay
 * @param trust the planning that it gets before its lanes must pay for more
 */
record Job(
    Planner planner,
    Backend backend,
    LaneSettings settings,
    Limits limits,
    Counters counters,
    int width,
    boolean counted,
    boolean optional,
    long trust) {
  boolean isEager() {
    return width == LaneSettings.ALL;
  }
}
