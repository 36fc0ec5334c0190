package org.multilog.core.lane;

/**
 * How a ground term is held in 32 bits.
 *
 * <pre>
 * MIN_VALUE ..   -2^29 - 1   a term on the heap of a worker, at this distance from MIN_VALUE
 *     -2^29 ..    2^29 - 1   a small integer: itself
 *      2^29 ..    2^30 - 1   an atom
 *      2^30 ..   MAX_VALUE   a term among the constants, at this distance from 2^30
 * </pre>
 *
 * <p>A small integer has no tag, so the range of a column tells its type, and arithmetic works on
 * cells as they are. A heap term is a header and then its words. The header of a structure names
 * its functor and the words are cells. The header of a box gives the kind and the size of the raw
 * words that follow. Cells never hold variables: what is unbound belongs to the state.
 */
public final class Cells {
  public static final int MIN_INTEGER = -(1 << 29);
  public static final int MAX_INTEGER = (1 << 29) - 1;
  public static final int FIRST_ATOM = 1 << 29;
  public static final int FIRST_CONSTANT = 1 << 30;

  /** The shift that leaves the zone of a cell: -1 or 0 for an integer, and 1 for an atom. */
  public static final int ZONE_SHIFT = 29;

  /**
   * In the column of a variable that only some lanes have bound, the mark of those that have not.
   */
  public static final int HOLE = FIRST_CONSTANT - 1;

  /** The low bits of a header that say which kind of heap term follows. */
  public static final int KIND_BITS = 3;

  /** A structure. The rest of the header is the number of its functor. */
  public static final int STRUCTURE = 1;

  /** An integer beyond the small ones that fits 64 bits: its low and high halves. */
  public static final int LONG = 2;

  /** An integer beyond 64 bits: one word for each byte. */
  public static final int BIG = 3;

  /** A float: the low and high halves of its bits. */
  public static final int FLOAT = 4;

  /** A string: one word for each UTF-16 unit. */
  public static final int STRING = 5;

  /** A fraction: one word for each character of its text. */
  public static final int RATIONAL = 6;

  private Cells() {}

  public static boolean isSmall(long value) {
    return value >= MIN_INTEGER && value <= MAX_INTEGER;
  }

  /** Whether the cell refers to a heap term, which a different cell may equal. */
  public static boolean isReference(long cell) {
    return cell < MIN_INTEGER || cell >= FIRST_CONSTANT;
  }

  /** The header of a kind, with a functor's number or a box's size. */
  public static int header(int kind, int detail) {
    return (detail << KIND_BITS) | kind;
  }

  public static int kind(int header) {
    return header & ((1 << KIND_BITS) - 1);
  }

  public static int detail(int header) {
    return header >>> KIND_BITS;
  }

  /** The 64 bits of two halves. */
  public static long join(int low, int high) {
    return ((long) high << Integer.SIZE) | Integer.toUnsignedLong(low);
  }
}
