package org.multilog.core.fd.search;

/** The least value of a variable in the solutions so far, which later ones must beat. */
public final class Incumbent {
  public static final long NONE = Long.MAX_VALUE;

  final int variable;

  /** Whether only the optimum is wanted. If not, solutions are answers, and their taker offers. */
  final boolean alone;

  private volatile long value = NONE;

  public Incumbent(int variable, boolean alone) {
    this.variable = variable;
    this.alone = alone;
  }

  public long value() {
    return value;
  }

  public synchronized void offer(long found) {
    value = Math.min(value, found);
  }

  /** Whether the search is for the optimum alone and has met a solution. */
  boolean isImproving() {
    return alone && value != NONE;
  }
}
