package org.multilog.core.plan.value;

/** How the lanes of a value are held. */
public enum Type {
  /** A 32-bit integer. */
  INT,
  /** A cell that need not be a small integer. */
  CELL,
  /** A 64-bit integer. */
  LONG,
  FLOAT
}
