package org.multilog.core.region;

import org.multilog.core.term.Bounds;

/** The bounds on one query, which both machines obey. Any thread may call it. */
public interface Limits extends Bounds {
  /** Whether the query has said that it wants only so many answers. */
  default boolean limitsAnswers() {
    return false;
  }

  /** The bytes that the query may hold on a device, which has no bound unless the user gave one. */
  default long deviceMemory() {
    return memory();
  }

  /** Tells the user of something that slows the query, and does not change its answers. */
  void warn(String message);
}
