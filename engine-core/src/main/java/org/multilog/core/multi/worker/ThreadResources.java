package org.multilog.core.multi.worker;

import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.multi.policy.Measurement;
import org.multilog.core.multi.tree.ArrayPool;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.Limits;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Watch;

/** What one thread keeps from one segment of a search to the next. */
public final class ThreadResources implements AutoCloseable {
  public final ArrayPool pool;
  final LaneBackend.Runner runner;
  private final Limits limits;
  private @Nullable ProgressSampler sampler;

  public ThreadResources(Job job) {
    limits = job.limits();
    LaneSettings settings = job.settings();
    pool = new ArrayPool(job.limits().memory() / (job.isEager() ? 1 : settings.threads()));
    runner = job.backend().open(settings.device(), job.counters());
  }

  /** The sampler for a new worker, or null if its region is not measured. */
  @Nullable ProgressSampler samplerFor(Job job, Worker worker) {
    Measurement measurement = job.measurement();
    if (measurement == null || sampler == null || !sampler.follow(measurement, worker)) {
      sampler = measurement == null ? null : new ProgressSampler(measurement, worker);
    }
    return sampler;
  }

  @Override
  public void close() {
    // A device may be slow to let go, and a query that has been stopped does not wait for it.
    Bounds before = Watch.enter(limits);
    try {
      runner.close();
    } finally {
      Watch.enter(before);
    }
  }
}
