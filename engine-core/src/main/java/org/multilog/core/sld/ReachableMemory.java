package org.multilog.core.sld;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Footprint;

/** Measures all that a machine can still reach, and what its query has stored in the engine. */
final class ReachableMemory {
  private static final int FRAME_BYTES = 32;
  private static final int CHOICE_BYTES = 80;

  private final Footprint footprint = new Footprint();

  /** By depth, the frame last counted. Neighbouring choice points share most of their frames. */
  private @Nullable Frame[] counted = new Frame[0];

  private ReachableMemory() {}

  static Footprint of(Machine machine, Frame state) {
    ReachableMemory holdings = new ReachableMemory();
    Footprint footprint = holdings.footprint;
    holdings.add(state);
    for (Choice choice = machine.choices.top; choice != Choice.ROOT; choice = choice.previous) {
      footprint.addBytes(CHOICE_BYTES);
      footprint.addAll(choice.terms());
      holdings.add(choice instanceof Choice.Resume resume ? resume.frame : choice.continuation());
    }
    machine.trail.measure(footprint);
    machine.host.measure(footprint);
    return footprint;
  }

  private void add(Frame top) {
    if (top.depth >= counted.length) {
      counted = Arrays.copyOf(counted, top.depth + top.depth / 2 + 1);
    }
    for (Frame frame = top;
        frame != Frame.ROOT && counted[frame.depth] != frame;
        frame = frame.parent) {
      counted[frame.depth] = frame;
      footprint.addBytes(FRAME_BYTES);
      footprint.addAll(frame.slots);
    }
  }
}
