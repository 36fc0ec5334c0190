package org.multilog.core.profile;

/** Why work was not done in whole columns. */
public enum Cause {
  COMPLEX_TERMS("met a term that is cyclic or huge, or a result that hangs on a variable's age"),
  SIDE_EFFECT("has a side effect"),
  UNKNOWN_PREDICATE("is not defined"),
  CHANGING_PREDICATE("is dynamic, and the database may change between two answers"),
  STRANGE_GOAL("is a goal that only the sequential machine can call"),
  CHANGED_TERM("is followed by a goal that changes a term in place"),
  BARRIER("is followed by a cut, or by the end of a catch or a condition"),
  NO_LANE_FORM("has no form for whole columns with these arguments"),
  MEMORY("needed more memory than the limit allows"),
  MANY_STATES("has so many shapes of goal that planning outweighed the search"),
  NARROW("stayed too narrow to pay");

  private static final Cause[] ALL = values();

  final String text;

  Cause(String text) {
    this.text = text;
  }

  /** The number that stands for it in a state. */
  public int code() {
    return compareTo(ALL[0]);
  }

  public static Cause of(int code) {
    return ALL[code];
  }
}
