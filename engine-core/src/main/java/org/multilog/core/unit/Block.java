package org.multilog.core.unit;

import java.util.List;
import org.multilog.core.unit.frozen.Unit;

/** Each of some frames is to be joined with each of some answers. Neither list is empty. */
record Block(List<Unit> frames, List<Unit> answers) {
  long pairs() {
    return (long) frames.size() * answers.size();
  }
}
