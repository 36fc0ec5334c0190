package org.multilog.core.region;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Term;

/** Other machines, to which one query may give its large regions. */
public interface Cluster {
  /** Whether a region that has made so many lanes in so much time is large. */
  boolean wants(long lanes, long nanos);

  /**
   * Starts a region again from its beginning, or gives null if it cannot be divided.
   *
   * @param whole its first lane
   * @param counted whether answers are only counted
   */
  @Nullable Remote takeOver(Part whole, boolean counted);

  /** A region that runs elsewhere. */
  interface Remote extends AutoCloseable {
    /**
     * Adds the next answers in Prolog's order, or waits a little for some. What would end the
     * region here is thrown, once all answers before it have been taken.
     *
     * @return whether there may be more
     */
    boolean take(List<Term[]> answers);

    /** The number of answers, once a region that counts them has ended. */
    long count();

    /** Stops what is still running. */
    @Override
    void close();
  }
}
