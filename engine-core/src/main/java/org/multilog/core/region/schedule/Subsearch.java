package org.multilog.core.region.schedule;

/** The task of a worker: a stretch of a search, which advances a little at a time. */
public interface Subsearch {
  /**
   * Does a little work, adds what it finds to {@link Assignment#found}, and says whether any is
   * left. What it throws ends its segment.
   */
  boolean step(Assignment own);

  /** Parts with some of its work if it can, since a thread is idle. */
  void divide(Assignment own);

  /** Whether it can be set aside between two steps, and taken up by another thread. */
  boolean isMovable();

  /** Throws, if a long step may be ended in the middle now that nobody wants its answers. */
  void interrupt();

  /** Frees what it holds. It is called once, even if it never made a step. */
  void close();
}
