package org.multilog.core.plan.state;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.multilog.core.lane.ColumnLoops;
import org.multilog.core.profile.Site;

/**
 * What a plan adds to a profile each time that it runs.
 *
 * @param totals by register, the total that its lanes are added to
 * @param generators those whose candidates the plan tests
 */
public record ProfileReadings(List<Map.Entry<Integer, AtomicLong>> totals, Set<Site> generators) {
  /** Reads the registers that a run of the plan has left. */
  public void read(int[][] registers, int lanes) {
    for (Map.Entry<Integer, AtomicLong> total : totals) {
      total.getValue().addAndGet(ColumnLoops.sum(registers[total.getKey()], lanes));
    }
    for (Site generator : generators) {
      generator.ranOn(lanes);
    }
  }
}
