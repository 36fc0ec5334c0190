package org.multilog.core.fd.search;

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
}
