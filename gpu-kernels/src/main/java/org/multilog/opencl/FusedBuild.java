package org.multilog.opencl;

import org.multilog.core.lane.BackendFailure;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.LaneProgram;
import org.multilog.opencl.driver.DriverGate;

/** The build of one fused kernel in the background. If it fails, the program stays interpreted. */
final class FusedBuild {
  final String source;

  private final Queue client;
  private volatile boolean ready;

  private FusedBuild(String source, Queue client) {
    this.source = source;
    this.client = client;
  }

  static FusedBuild start(LaneProgram program, Queue client) {
    FusedBuild build = new FusedBuild(KernelSource.fused(program), client);
    build.ready = client.context.isWarm(build.source);
    if (!build.ready) {
      client.context.builder.execute(() -> build.ready = DriverGate.inside(build::run));
    }
    return build;
  }

  boolean isReady() {
    return ready;
  }

  /** It goes on after its query has ended, for the sake of the next one and of the cache. */
  private boolean run() {
    Counters own = new Counters();
    try (Queue queue = new Queue(client.context, own)) {
      Launcher.warmUp(queue, queue.kernel(source, KernelSource.NAME));
      client.context.noteWarm(source);
      client.counters.add(Count.KERNELS_BUILT, own.get(Count.KERNELS_BUILT));
      return true;
    } catch (BackendFailure unbuilt) {
      return false;
    }
  }
}
