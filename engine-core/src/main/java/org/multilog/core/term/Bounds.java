package org.multilog.core.term;

/** What any long operation must respect of the query that it works for. Any thread may call it. */
public interface Bounds {
  /** Throws an unchecked exception that Prolog cannot catch once the query must stop. */
  void poll();

  /** The bytes that the query may hold. */
  long memory();

  /** Counts bytes that the query has left in the engine outside any term, or has taken back. */
  default void keep(long bytes) {}
}
