package org.multilog.core.profile;

/** Why work was not done in whole columns. */
public enum Cause {
  COMPLEX_TERMS("met a term that is cyclic or huge, or a result that hangs on a variable's age"),
  SIDE_EFFECT("has a side effect"),
  UNKNOWN_PREDICATE("is not defined"),
  CHANGING_PREDICATE("reads the database, which may change between two answers"),
  STRANGE_GOAL("is a goal that only the sequential machine can call"),
  CHANGED_TERM("may share a term with a goal that changes it in place"),
  BARRIER("comes to a cut, or to the end of a catch or a condition"),
  NO_LANE_FORM("has no form for whole columns with these arguments"),
  MEMORY("needed more memory than the limit allows"),
  MANY_STATES("has so many shapes of goal that planning outweighed the search"),
  BRANCHES("reaches a clause that recurses twice, so only disj would send it there"),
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
