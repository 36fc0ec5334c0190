package org.multilog.core.spi;

/** How far a predicate reaches beyond its arguments, from least to most. */
public enum Effect {
  /**
   * Depends on its arguments alone, and may run on any thread, in any order, any number of times.
   */
  PURE,
  /**
   * Also reads or changes the attributes of its arguments. Backtracking undoes that, so a machine
   * may run it ahead of Prolog, on a copy. Lanes have no attributes.
   */
  ATTRIBUTES,
  /**
   * Reads or changes state other than the database: streams, flags, global variables, the clock.
   */
  STATE,
  /** May change the database. */
  DATABASE;

  /** Whether it reaches anything that the machine's own terms do not hold. */
  public boolean leavesTheMachine() {
    return this == STATE || this == DATABASE;
  }
}
