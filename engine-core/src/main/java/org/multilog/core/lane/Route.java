package org.multilog.core.lane;

import java.util.List;

/**
 * How the children down one exit are made from the registers of their parents.
 *
 * @param heapWords the size of the block of the heap that each child gets
 * @param moves what fills the columns and the block, in order
 */
public record Route(Stage target, int heapWords, List<Move> moves) {
  /** What a move stores. */
  public enum Kind {
    /** The register plus the constant. */
    COPY,
    /** The same, plus the child's position among those of its parent. */
    COPY_RANGED,
    /** The cell of the term that starts at the constant's word of the block. */
    REFERENCE,
    /** The same for a boxed integer, unless that is small enough to be its own cell. */
    INTEGER
  }

  /**
   * One word of a child.
   *
   * @param place a column, or the complement of a word of the block
   */
  public record Move(Kind kind, int place, int register, int constant) {}
}
