package org.multilog.core.term.walk;

import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Watch;

/**
 * Tells a walk when to start remembering the structures that it has seen.
 *
 * <p>A walk that never ends repeats itself, so comparing each structure with a checkpoint that
 * moves at powers of two (Brent's method) finds every cycle, and heavy sharing too. Trees of any
 * size are walked without a table.
 */
final class RevisitDetector {
  private static final int FIRST_CHECKPOINT = 64;

  private long steps;
  private long nextCheckpoint = FIRST_CHECKPOINT;
  private @Nullable Struct checkpoint;
  private boolean detected;

  /** Notes a visit, and says whether any structure is known to have been visited twice. */
  boolean visit(Struct struct) {
    Watch.step(++steps);
    if (struct == checkpoint) {
      detected = true;
    } else if (steps == nextCheckpoint) {
      checkpoint = struct;
      nextCheckpoint *= 2;
    }
    return detected;
  }

  boolean detected() {
    return detected;
  }
}
