package org.multilog.core.unit;

/** Something that a process has to do in a round. */
interface Work {
  /** Does a bounded part of it, and says whether that was the last. */
  boolean proceed();

  /** Frees what it holds, if the query ends first. */
  default void abandon() {}
}
