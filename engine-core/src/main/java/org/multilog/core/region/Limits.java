package org.multilog.core.region;

/** The bounds on one query, which both machines obey. Any thread may call it. */
public interface Limits {
  /** Throws an unchecked exception that Prolog cannot catch once the query must stop. */
  void poll();

  /** The bytes that the query may hold. */
  long memory();

  /** Whether the query has said that it wants only so many answers. */
  default boolean limitsAnswers() {
    return false;
  }

  /** Tells the user of something that slows the query, and does not change its answers. */
  void warn(String message);
}
