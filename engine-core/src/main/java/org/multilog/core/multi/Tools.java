package org.multilog.core.multi;

import org.multilog.core.lane.Backend;
import org.multilog.core.region.LaneSettings;

/** What one thread keeps from one stretch of a search to the next. */
final class Tools implements AutoCloseable {
  final Pool pool;
  final Backend.Runner runner;

  Tools(Job job) {
    LaneSettings settings = job.settings();
    pool = new Pool(job.limits().memory() / (job.isEager() ? 1 : settings.threads()));
    runner = job.backend().open(settings.device(), job.counters());
  }

  @Override
  public void close() {
    runner.close();
  }
}
