package org.multilog.core.sld.jit;

/** The local variables of the two methods of a compiled predicate. Their parameters come first. */
final class Registers {
  static final int ROUTINE = 0;
  static final int MACHINE = 1;
  static final int SLOTS = 2;
  static final int CONTINUATION = 3;
  static final int CUT = 4;

  /** The candidate clauses of a call, or the place to resume at. */
  static final int SELECTOR = 5;

  static final int PARAMETERS = 6;
  static final int TRAIL = 6;

  /** The state before the clause being tried. The boundary, a long, takes two. */
  static final int TRAIL_SIZE = 7;

  static final int BOUNDARY = 8;

  /** The slots of the clause, and after them temporary values. */
  static final int VARIABLES = 10;

  private Registers() {}
}
