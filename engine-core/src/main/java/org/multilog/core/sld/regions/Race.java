package org.multilog.core.sld.regions;

import org.multilog.core.region.Continuation;
import org.multilog.core.region.Region;
import org.multilog.core.sld.ControlStep;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.Tally;

/**
 * The machine's side of a search that it runs at the same time as the lanes. It may leave the
 * search to them for as long as all that it has done is to count or collect the region's own
 * answers.
 */
final class Race {
  private final Machine machine;
  private final Region lanes;
  private final long start;

  /**
   * That of the innermost findall or count, which hears of every solution, and its earlier size.
   */
  private final Tally tally;

  private final long before;

  /**
   * A race from a state, which the machine was in at some count of inferences.
   *
   * @param found the solutions that it has tallied since
   */
  Race(Machine machine, Region lanes, Frame entry, long start, long found) {
    this.machine = machine;
    this.lanes = lanes;
    this.start = start;
    Frame end = entry;
    while (end != Frame.ROOT && !(end.at instanceof ControlStep step && step.consumes())) {
      end = end.parent;
    }
    tally = end.slots.length > 0 && end.slots[0] instanceof Tally own ? own : new Tally(null);
    before = tally.size() - found;
  }

  /** Whether the machine could still go back to where the race began, unseen. */
  boolean canRewind() {
    Continuation.Kind kind = lanes.resume().kind();
    return machine.lastEffect < start
        && tally.canDrop(tally.size() - before)
        && (kind == Continuation.Kind.END
            || kind == Continuation.Kind.COUNT
            || tally.size() == before);
  }

  /** Whether the lanes have overtaken. They give every answer, so the machine's are dropped. */
  boolean isLost() {
    boolean lost = lanes.overtakes(tally.size() - before);
    if (lost) {
      tally.drop(tally.size() - before);
    }
    return lost;
  }
}
