package org.multilog.core.sld.jit;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What is known on one way through a clause, at the place that is being emitted. */
final class PathState {
  /** The latest alternative of the clause's body that is still open. */
  @Nullable Alternative open;

  /** Whether the clause has cut. */
  boolean cut;

  /** Whether a variable may have been bound since woken goals were last looked for. */
  boolean mayHaveWoken;

  /** The slots whose variables have yet to occur. */
  BitSet unset = new BitSet();

  /** The slots whose values may be only in their long registers. */
  BitSet unboxed = new BitSet();

  PathState copy() {
    PathState copy = new PathState();
    copy.become(this);
    return copy;
  }

  void become(PathState other) {
    open = other.open;
    cut = other.cut;
    mayHaveWoken = other.mayHaveWoken;
    unset = (BitSet) other.unset.clone();
    unboxed = (BitSet) other.unboxed.clone();
  }
}
