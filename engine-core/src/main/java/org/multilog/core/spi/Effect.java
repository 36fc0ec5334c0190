package org.multilog.core.spi;

/** How far a predicate reaches beyond its arguments, from least to most. */
public enum Effect {
  /**
   * Depends on its arguments alone, and may run on any thread, in any order, any number of times.
   */
  PURE,
  /**
   * Reads or changes state other than the database: streams, flags, global variables, the clock.
   */
  STATE,
  /** May change the database. */
  DATABASE
}
