package org.multilog.core.tabling;

/** The three values of the well-founded semantics. */
enum Truth {
  FALSE,
  UNDEFINED,
  TRUE
}
