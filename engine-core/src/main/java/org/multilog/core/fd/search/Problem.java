package org.multilog.core.fd.search;

import org.multilog.core.fd.solver.Space;

/**
 * What to search.
 *
 * @param labelled the variables to give values to, in the order of the program's list
 * @param degrees the number of constraints on each of those
 * @param reported the variables whose values make an answer
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Problem(int[] labelled, int[] degrees, int[] reported, Heuristic heuristic) {
  /** In an answer, stands for a variable that still has several values. */
  public static final long OPEN = Long.MIN_VALUE;

  /** The answer that a space stands for. */
  public long[] answer(Space space) {
    long[] values = new long[reported.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = space.isFixed(reported[i]) ? space.min(reported[i]) : OPEN;
    }
    return values;
  }
}
