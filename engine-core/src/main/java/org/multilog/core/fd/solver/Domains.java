package org.multilog.core.fd.solver;

import java.util.Arrays;
import org.multilog.core.term.Watch;

/**
 * The domains of all variables, in one array with a trail. A variable is the index of its block.
 *
 * <p>A domain is its two bounds and one of three things: a word of bits, if it spans at most 64
 * values; several words after the block, whose bits count only between the bounds; or nothing, so
 * that removing an inner value has no effect. Each method that narrows says whether a value is
 * left.
 */
public abstract sealed class Domains permits Space {
  static final int MIN = 0;
  static final int MAX = 1;

  /** The one word of bits, or 0 for the other two forms. */
  static final int WORD = 2;

  /** The epoch in which the block was last saved. */
  static final int STAMP = 3;

  /** The value of the first bit, or {@link #NO_BITS}. */
  static final int BASE = 4;

  static final int BLOCK = 5;
  static final long NO_BITS = Long.MIN_VALUE;

  /** The cells in an entry of the trail, which follow their index. */
  static final int SAVED = 4;

  /** The first block is no variable. Its first cell tells the latest mark from all others. */
  private static final int EPOCH = 0;

  final long[] cells;

  private long changes;
  private long[] trail;
  private int top;
  private long epochs;

  Domains(long[] cells) {
    this.cells = cells;
    this.trail = new long[64 * (SAVED + 1)];
  }

  Domains(Domains original) {
    this.cells = original.cells.clone();
    this.trail = original.trail.clone();
    this.top = original.top;
    this.epochs = original.epochs;
  }

  /** How often a domain has changed. */
  public final long changes() {
    return changes;
  }

  public final long min(int variable) {
    return cells[variable + MIN];
  }

  public final long max(int variable) {
    return cells[variable + MAX];
  }

  public final boolean isFixed(int variable) {
    return cells[variable + MIN] == cells[variable + MAX];
  }

  public final boolean keepsHoles(int variable) {
    return cells[variable + BASE] != NO_BITS;
  }

  public final long size(int variable) {
    long word = cells[variable + WORD];
    return word != 0 ? Long.bitCount(word) : wideSize(variable);
  }

  public final boolean contains(int variable, long value) {
    return contains(cells, variable, value);
  }

  static boolean contains(long[] cells, int variable, long value) {
    if (value < cells[variable + MIN] || value > cells[variable + MAX]) {
      return false;
    }
    long word = cells[variable + WORD];
    long base = cells[variable + BASE];
    if (word == 0 && base == NO_BITS) {
      return true;
    }
    long bit = value - base;
    return ((word != 0 ? word : cells[variable + BLOCK + (int) (bit >> 6)]) >>> bit & 1) != 0;
  }

  /** Which of the 64 values from one on it has, as bits. */
  public final long window(int variable, long from) {
    long word = cells[variable + WORD];
    return word != 0 ? shift(word, cells[variable + BASE] - from) : wideWindow(variable, from);
  }

  /** Its least value from one on, or {@link Long#MAX_VALUE}. */
  public final long next(int variable, long from) {
    for (long start = Math.max(from, min(variable)); start <= max(variable); start += Long.SIZE) {
      long window = window(variable, start);
      if (window != 0) {
        return start + Long.numberOfTrailingZeros(window);
      }
    }
    return Long.MAX_VALUE;
  }

  public final boolean atLeast(int variable, long min) {
    return min <= min(variable) || clip(variable, min, max(variable));
  }

  public final boolean atMost(int variable, long max) {
    return max >= max(variable) || clip(variable, min(variable), max);
  }

  public final boolean within(int variable, long min, long max) {
    long low = min(variable);
    long high = max(variable);
    return (min <= low && max >= high) || clip(variable, Math.max(min, low), Math.min(max, high));
  }

  public final boolean fix(int variable, long value) {
    return within(variable, value, value);
  }

  public final boolean remove(int variable, long value) {
    return removeAll(variable, value, 1);
  }

  /** Removes the values whose bits are set in a window that starts at some value. */
  public final boolean removeAll(int variable, long from, long window) {
    long word = cells[variable + WORD];
    if (word == 0) {
      return removeWide(variable, from, window);
    }
    long lost = word & shift(window, from - cells[variable + BASE]);
    return lost == 0 || setWord(variable, word ^ lost);
  }

  /** A cell of a propagator's state or permutation. */
  public final long get(int cell) {
    return cells[cell];
  }

  /** Changes a cell of a state until backtracking. */
  public final void set(int state, int index, long value) {
    save(state);
    cells[state + index] = value;
  }

  /** Exchanges two cells of a permutation. */
  public final void swap(int cell, int other) {
    long value = cells[cell];
    cells[cell] = cells[other];
    cells[other] = value;
  }

  /**
   * Moves bits up, or for a negative distance down. Its sign is hard to predict, so nothing
   * branches.
   */
  private static long shift(long bits, long distance) {
    long up = ((distance >>> 6) - 1) >> 63;
    long down = ((-distance >>> 6) - 1) >> 63;
    return ((bits << distance) & up) | ((bits >>> -distance) & down);
  }

  /** Hears of a change to a variable that had these bounds. */
  abstract void changed(int variable, long oldMin, long oldMax);

  /** Starts an epoch, and gives the place in the trail from which to undo it. */
  final int beginEpoch() {
    int mark = top;
    record(EPOCH);
    cells[EPOCH] = ++epochs;
    return mark;
  }

  final void restore(int mark) {
    long[] entries = trail;
    for (int i = top - SAVED - 1; i >= mark; i -= SAVED + 1) {
      int cell = (int) entries[i];
      cells[cell] = entries[i + 1];
      cells[cell + 1] = entries[i + 2];
      cells[cell + 2] = entries[i + 3];
      cells[cell + 3] = entries[i + 4];
    }
    top = mark;
  }

  /** Saves a block once in an epoch, so no propagation, however long, can fill the trail. */
  final void save(int block) {
    if (cells[block + STAMP] != cells[EPOCH]) {
      record(block);
      cells[block + STAMP] = cells[EPOCH];
    }
  }

  private void record(int cell) {
    int at = top;
    if (at == trail.length) {
      growTrail();
    }
    long[] entries = trail;
    entries[at] = cell;
    entries[at + 1] = cells[cell];
    entries[at + 2] = cells[cell + 1];
    entries[at + 3] = cells[cell + 2];
    entries[at + 4] = cells[cell + 3];
    top = at + SAVED + 1;
  }

  private void growTrail() {
    Watch.require(2L * top * Long.BYTES);
    trail = Arrays.copyOf(trail, 2 * top);
  }

  /** Narrows to bounds that lie within the present ones, and are not both the same as those. */
  private boolean clip(int variable, long least, long most) {
    if (least > most) {
      return false;
    }
    long word = cells[variable + WORD];
    long base = cells[variable + BASE];
    if (word != 0) {
      return setWord(variable, word & (-1L << (least - base)) & (-1L >>> (63 - (most - base))));
    }
    if (base == NO_BITS) {
      update(variable, least, most, 0);
      return true;
    }
    return clipWide(variable, least, most);
  }

  private boolean setWord(int variable, long word) {
    if (word == 0) {
      return false;
    }
    long base = cells[variable + BASE];
    long min = base + Long.numberOfTrailingZeros(word);
    update(variable, min, base + 63 - Long.numberOfLeadingZeros(word), word);
    return true;
  }

  private void update(int variable, long min, long max, long word) {
    long oldMin = min(variable);
    long oldMax = max(variable);
    save(variable);
    cells[variable + MIN] = min;
    cells[variable + MAX] = max;
    cells[variable + WORD] = word;
    changes++;
    changed(variable, oldMin, oldMax);
  }

  private long wideSize(int variable) {
    if (!keepsHoles(variable)) {
      return max(variable) - min(variable) + 1;
    }
    long size = 0;
    for (long from = min(variable); from <= max(variable); from += Long.SIZE) {
      size += Long.bitCount(wideWindow(variable, from));
    }
    return size;
  }

  private long wideWindow(int variable, long from) {
    long min = min(variable);
    long max = max(variable);
    if (from > max || from + 63 < min) {
      return 0;
    }
    long inside = (-1L << Math.max(min - from, 0)) & (-1L >>> Math.max(from + 63 - max, 0));
    long base = cells[variable + BASE];
    if (base == NO_BITS) {
      return inside;
    }
    // A neighbouring cell that is no word of this variable gives only bits outside its bounds.
    long bit = from - base;
    int cell = variable + BLOCK + (int) (bit >> 6);
    return inside & ((cells[cell] >>> bit) | (cells[cell + 1] << 1 << ~bit));
  }

  private boolean clipWide(int variable, long min, long max) {
    long least = next(variable, min);
    if (least > max) {
      return false;
    }
    long end = max;
    while (wideWindow(variable, end - 63) == 0) {
      end -= Long.SIZE;
    }
    update(variable, least, end - Long.numberOfLeadingZeros(wideWindow(variable, end - 63)), 0);
    return true;
  }

  private boolean removeWide(int variable, long from, long window) {
    long lost = wideWindow(variable, from) & window;
    if (lost == 0) {
      return true;
    }
    long min = min(variable);
    long max = max(variable);
    if (keepsHoles(variable)) {
      long bit = from - cells[variable + BASE];
      int cell = variable + BLOCK + (int) (bit >> 6);
      clear(cell, lost << bit);
      clear(cell + 1, lost >>> 1 >>> ~bit);
      return clipWide(variable, min, max);
    }
    min += Long.numberOfTrailingZeros(~shift(lost, from - min));
    max -= Long.numberOfLeadingZeros(~shift(lost, from + 63 - max));
    return within(variable, min, max);
  }

  /** Needs no stamp: a word can lose bits only 64 times. */
  private void clear(int cell, long bits) {
    if (bits != 0) {
      record(cell);
      cells[cell] &= ~bits;
    }
  }
}
