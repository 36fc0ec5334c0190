package org.multilog.core.plan.value;

/**
 * How hopeful a plan is about its numbers. A lane for which the hope fails starts the plan's goals
 * again at the next precision, so one huge number costs the other lanes nothing.
 */
public enum Precision {
  /** Stays in 32 bits wherever it can check that they are enough. */
  NARROW,
  /** Uses 64 bits wherever 32 may not do. */
  WIDE,
  /** Also looks into the boxes of cells, for floats and large integers. */
  BOXED,
  /** Hopes for nothing: arithmetic that might overflow or raise an error is done lane by lane. */
  EXACT;

  /** The precision for the lanes that this one cannot serve. */
  public Precision next() {
    return this == NARROW ? WIDE : this == WIDE ? BOXED : EXACT;
  }
}
