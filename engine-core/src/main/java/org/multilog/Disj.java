package org.multilog;

/** Which goals run in lanes. It changes the speed of a query and nothing else. */
public enum Disj {
  /** The goals annotated with {@code disj}, and others where it pays. */
  AUTO,
  /** Only the goals annotated with {@code disj}. */
  ANNOTATED,
  /** Every goal that has a choice. */
  ALL,
  /** None: {@code disj} is {@code call/1}. */
  OFF
}
