package org.multilog.core.fd.search;

/**
 * The options of {@code labeling/2} that shape the tree.
 *
 * @param down whether greater values are tried first
 */
public record Heuristic(Selection selection, boolean down, Branching branching) {
  /** Which variable is next. On a tie it is the leftmost. */
  public enum Selection {
    LEFTMOST,
    /** The smallest domain. */
    FF,
    /** The smallest domain, and among those the most constraints. */
    FFC,
    /** The least lower bound. */
    MIN,
    /** The greatest upper bound. */
    MAX
  }

  /** How its domain is divided. */
  public enum Branching {
    /** One value, or the rest with a new selection. */
    STEP,
    /** Each value in turn. */
    ENUM,
    /** Two halves. */
    BISECT
  }
}
