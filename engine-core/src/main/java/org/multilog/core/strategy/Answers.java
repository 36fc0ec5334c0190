package org.multilog.core.strategy;

import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Term;

/** The answers of one query, found as they are asked for. One thread at a time asks. */
public interface Answers extends AutoCloseable {
  /**
   * The next instance of the goal, or null after the last. The caller copies it, and binds none.
   */
  @Nullable Term next();

  /** Stops the work and ends its threads. It is called however the query ends. */
  @Override
  void close();
}
