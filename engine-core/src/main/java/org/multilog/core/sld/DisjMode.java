package org.multilog.core.sld;

/** Which goals are offered to the multi machine. */
public enum DisjMode {
  /** The annotated goals, and the alternatives of a choice point under which much was searched. */
  AUTO,
  /** The goal of each {@code disj}. */
  ANNOTATED,
  /** Every goal that has a choice of solutions. */
  ALL,
  /** None. */
  OFF
}
