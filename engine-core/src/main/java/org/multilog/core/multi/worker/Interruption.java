package org.multilog.core.multi.worker;

import org.multilog.core.lane.Accelerator;

/** Ends a step of a measured region in the middle, since nobody wants its lanes any more. */
public final class Interruption extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private Interruption() {
    super(null, null, false, false);
  }

  /** Throws one, unless a device is at work, which must not be left in the middle of a call. */
  static void raise(Job job) {
    if (!(job.backend() instanceof Accelerator)) {
      job.planner().noteInterruption();
      throw new Interruption();
    }
  }
}
