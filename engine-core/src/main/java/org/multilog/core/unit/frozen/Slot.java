package org.multilog.core.unit.frozen;

import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Opaque;

/** A variable of a frozen term: a position in a frame. */
final class Slot extends Opaque {
  final int index;

  Slot(int index) {
    this.index = index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Slot that && index == that.index;
  }

  @Override
  public int hashCode() {
    return ~index;
  }

  @Override
  public String toString() {
    return "_" + index;
  }
}
