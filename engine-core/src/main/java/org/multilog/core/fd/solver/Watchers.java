package org.multilog.core.fd.solver;

/** All that follows from a change to one variable, in flat arrays. */
final class Watchers {
  private static final long[] NO_LONGS = {};

  /** Those for any change, then up to {@link #onBounds} those for bounds, then the rest. */
  int[] propagators = {};

  int onDomain;
  int onBounds;

  /** Pairs: the cell of a sum's bounds, and the variable's coefficient in that sum. */
  long[] terms = NO_LONGS;

  /**
   * Triples: another variable, an offset, and a pattern of bits. Once this one is fixed, the other
   * loses the pattern, whose first bit stands for this one's value plus the offset.
   */
  long[] exclusions = NO_LONGS;

  /** The sets of variables, itself among them, that must all differ. */
  int[][] groups = {};

  /** Whether it has exclusions or groups. */
  boolean excludes;
}
