package org.multilog.core.spi;

import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Term;

/** The alternatives of one call, tried in order. The machine undoes bindings between two tries. */
public interface Solutions {
  /** Whether an alternative is left. When none is, the machine drops its choice point. */
  boolean hasNext();

  /** Tries the next alternative, and says whether it succeeded. */
  boolean tryNext(Context context);

  /** The number of alternatives that are left, or 1 if that is unknown or endless. */
  default double expected() {
    return 1;
  }

  /** A pure goal that has exactly the remaining solutions, if there is one. */
  default @Nullable Term remainder() {
    return null;
  }

  /** The same with the solution that was tried last. */
  default @Nullable Term remainderWithLast() {
    return null;
  }

  /** Called once, when the alternatives have run out or a cut or an exception discards them. */
  default void close() {}
}
