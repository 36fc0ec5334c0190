package org.multilog.core.plan.state;

import org.multilog.core.lane.Cells;
import org.multilog.core.plan.state.Sym.Ground;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Int;

/** The range of the cells that a leaf may be. */
record CellRange(long low, long high) {
  private static final CellRange ATOMS = new CellRange(Cells.FIRST_ATOM, Cells.FIRST_CONSTANT - 1L);
  private static final CellRange CONSTANTS = new CellRange(Cells.MIN_INTEGER, Integer.MAX_VALUE);
  private static final CellRange ANY = new CellRange(Integer.MIN_VALUE, Integer.MAX_VALUE);

  /** The sizes that a growing column jumps to, so that a loop's state settles after few plans. */
  private static final long[] STAGES = {1L << 7, 1L << 15, 1L << 29};

  static CellRange of(Sym leaf) {
    Int integer = Syms.asInt(leaf);
    if (integer != null && Cells.isSmall(integer.value())) {
      return new CellRange(integer.value(), integer.value());
    }
    if (leaf instanceof MultiVariable multi && !multi.value().isWide()) {
      return new CellRange(multi.value().low(), multi.value().high());
    }
    if (leaf instanceof Ground ground && ground.term() instanceof Atom) {
      return ATOMS;
    }
    return leaf.isConstant() ? CONSTANTS : ANY;
  }

  boolean contains(CellRange other) {
    return low <= other.low && other.high <= high;
  }

  /**
   * A round range that holds both, with room to grow if this one was a column's and is outgrown.
   */
  CellRange join(CellRange other, boolean column) {
    if (column && contains(other)) {
      return this;
    }
    long least = Math.min(low, other.low);
    long most = Math.max(high, other.high);
    if (Cells.isReference(least) || Cells.isReference(most)) {
      return least < Cells.MIN_INTEGER ? ANY : CONSTANTS;
    }
    if (most >= Cells.FIRST_ATOM) {
      return new CellRange(
          least >= Cells.FIRST_ATOM ? Cells.FIRST_ATOM : Cells.MIN_INTEGER, ATOMS.high);
    }
    long size = Math.max(2, Long.highestOneBit(Math.max(most, ~least)) << 1);
    for (int i = 0; column && i < STAGES.length; i++) {
      if (size <= STAGES[i]) {
        size = STAGES[i];
        break;
      }
    }
    return new CellRange(least < 0 ? -size : 0, size - 1);
  }
}
