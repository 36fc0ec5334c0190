package org.multilog.core.plan;

/**
 * How far one draft goes.
 *
 * @param fanout the most paths that generators may multiply to
 * @param testFanout the same before a cut, where the paths do not become exits
 * @param loopBudget the cost of a loop over columns after which its survivors are compacted
 * @param steps the goals after which paths end at the next call
 * @param walk the turns within which a test is expected to end a walk along the heap, or 0 for none
 */
record Reach(int fanout, int testFanout, int loopBudget, int walk, int steps) {

  /** The fan-out of a test that is not trusted to fit its plan. */
  static final int SMALL_TEST = 512;

  static final int MOST_STEPS = 60_000;

  /** For a call whose lanes cannot leave the plan, and so must get as far as they can within it. */
  static final Reach UTMOST =
      new Reach(Integer.SIZE, SMALL_TEST, Integer.MAX_VALUE, 32, MOST_STEPS / 4);

  boolean loopsToTheEnd() {
    return loopBudget == Integer.MAX_VALUE;
  }
}
