package org.multilog.core.fd.solver;

/** Takes a model in a few simple forms. Every solution of the model satisfies them. */
public interface Relaxation {
  /** A weighted sum lies between two bounds. */
  void sum(long[] weights, int[] variables, long least, long most);

  /** Once one variable is fixed, another cannot be its value plus an offset. */
  void exclusion(int fixed, int other, long offset);

  void allDifferent(int[] group);
}
