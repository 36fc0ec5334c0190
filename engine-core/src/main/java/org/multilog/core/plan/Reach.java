package org.multilog.core.plan;

/**
 * How far one draft goes.
 *
 * @param fanout the most paths that generators may multiply to
 * @param loopBudget the cost of a loop over columns after which its survivors are compacted
 * @param walk the turns within which a test is expected to end a walk along the heap, or 0 for none
 */
record Reach(int fanout, int loopBudget, int walk) {
  /** For a call whose lanes cannot leave the plan, and so must get as far as they can within it. */
  static final Reach UTMOST = new Reach(Integer.SIZE, Integer.MAX_VALUE, 32);

  boolean loopsToTheEnd() {
    return loopBudget == Integer.MAX_VALUE;
  }
}
