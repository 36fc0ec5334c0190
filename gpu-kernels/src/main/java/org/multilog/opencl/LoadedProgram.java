package org.multilog.opencl;

import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.LaneInstruction;
import org.multilog.core.lane.LaneProgram;
import org.multilog.opencl.driver.Buffer;

/** A lane program on a device: its image, what it needs, and how much it has run. */
final class LoadedProgram {
  final LaneProgram program;
  final Buffer image;
  final boolean needsHost;
  final boolean needsFloats;
  final boolean readsTerms;

  /** Whether a lane can meet terms that are too deep or too large for a kernel to compare. */
  final boolean comparesTerms;

  final LaunchSize launchSize;

  long lanesRun;
  @Nullable FusedBuild build;
  Queue.@Nullable Kernel fused;

  LoadedProgram(LaneProgram program, Queue queue) {
    this.program = program;
    image = queue.upload(ProgramImage.of(program));
    boolean host = false;
    boolean floats = false;
    boolean terms = false;
    boolean comparisons = false;
    long cost = 1;
    for (LaneInstruction step : program.instructions()) {
      host |= step.op().needsHost();
      floats |= Operations.needsFloats(step.op());
      terms |= Operations.readsTerms(step.op());
      comparisons |= step.op().comparesTerms();
      cost += Operations.worstCost(step.op());
    }
    needsHost = host;
    needsFloats = floats;
    readsTerms = terms;
    comparesTerms = comparisons;
    launchSize = new LaunchSize(cost);
  }
}
