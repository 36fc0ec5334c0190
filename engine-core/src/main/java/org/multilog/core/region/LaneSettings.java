package org.multilog.core.region;

import java.util.Set;
import org.multilog.core.tuning.Pass;

/**
 * How regions run.
 *
 * @param backend {@code auto}, or the name of a back end
 * @param device an index or part of a name among the back end's devices, and empty for the best
 * @param width the most lanes in a subset, or {@link #CHOSEN} or {@link #ALL}
 * @param threads the most threads that work on one region
 * @param without the passes that are switched off
 * @param fusesAtOnce true only in tests, whose plans never get hot and whose loops are not timed
 */
public record LaneSettings(
    String backend, String device, int width, int threads, Set<Pass> without, boolean fusesAtOnce) {
  /** The back end that has no lanes: sequential machines share each search. */
  public static final String THREADS = "threads";

  /** The width that suits the back end. */
  public static final int CHOSEN = 0;

  /** No bound on a subset: the eager interpreter. */
  public static final int ALL = Integer.MAX_VALUE;

  /** With every pass that {@link Pass#PROPERTY} does not switch off. */
  public LaneSettings(String backend, String device, int width, int threads) {
    this(backend, device, width, threads, Pass.switchedOff(), false);
  }

  public LaneSettings withThreads(int count) {
    return new LaneSettings(backend, device, width, count, without, fusesAtOnce);
  }
}
