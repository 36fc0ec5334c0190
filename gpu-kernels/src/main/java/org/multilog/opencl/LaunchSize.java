package org.multilog.opencl;

import org.multilog.opencl.driver.Shape;

/**
 * How many lanes of one program go into a launch. A display's watchdog resets a GPU after about two
 * seconds, so the first launch is small, and later ones follow the time that the last one took.
 */
final class LaunchSize {
  private static final long TARGET_NANOS = 50_000_000;
  private static final int MOST_GROWTH = 8;

  /** Instructions over all lanes, if every loop in them runs as long as it can. */
  private static final long FIRST_WORK = 1L << 27;

  /** The same, as a bound for lanes that turn out to be much slower than those that were timed. */
  private static final long MOST_WORK = 1L << 33;

  /** With fewer lanes than a group, a launch is no shorter. */
  private static final int FEWEST_LANES = 256;

  private final double most;
  private double lanes;

  /** Makes the size for a program that costs at most so many instructions a lane. */
  LaunchSize(long cost) {
    most = Math.min(1 << 30, (double) MOST_WORK / (double) cost);
    lanes = (double) FIRST_WORK / (double) cost;
  }

  /** A whole number of vectors, so that no launch writes lanes of the next. */
  int lanes() {
    return Math.max(FEWEST_LANES, (int) lanes & -Shape.WIDEST);
  }

  /** Learns from a launch. A short one that was not full says little. */
  void took(int launched, long nanos) {
    double fitting = launched * Math.min(MOST_GROWTH, (double) TARGET_NANOS / (double) nanos);
    lanes = Math.min(most, nanos > TARGET_NANOS ? fitting : Math.max(lanes, fitting));
  }
}
