package org.multilog.core.multi.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.ColumnLoops;
import org.multilog.core.plan.state.Exit;

/** Children given by a bit for each exit, after a count of those down a ranged first exit. */
public final class ExitBitChildren extends PendingChildren {
  /**
   * With fewer children than one in so many lanes, skipping empty lanes beats avoiding branches.
   */
  private static final int SPARSE = 6;

  private final int[][] words;

  /** For each word, the exits whose children are to be made. The others have been counted. */
  private final int[] wanted;

  private final int @Nullable [] counts;
  private final long marked;
  private final long ranged;

  public ExitBitChildren(
      List<Exit> exits,
      int[][] registers,
      int rows,
      int[][] words,
      int[] wanted,
      int @Nullable [] counts) {
    super(exits, registers, rows);
    this.words = words;
    this.wanted = wanted;
    this.counts = counts;
    long sum = 0;
    for (int word = 0; word < words.length; word++) {
      sum += countBits(words[word], wanted[word], rows);
    }
    marked = sum;
    ranged = counts == null ? 0 : ColumnLoops.sum(counts, rows);
  }

  /** The bits under a mask in the first lanes of a register. */
  public static long countBits(int[] bits, int mask, int lanes) {
    long total = 0;
    // The inner sum stays in 32 bits, which is what lets it vectorise.
    for (int start = 0; mask != 0 && start < lanes; start += 1 << 20) {
      total += countBits(bits, mask, start, Math.min(lanes, start + (1 << 20)));
    }
    return total;
  }

  private static int countBits(int[] bits, int mask, int from, int to) {
    int sum = 0;
    for (int lane = from; lane < to; lane++) {
      sum += Integer.bitCount(bits[lane] & mask);
    }
    return sum;
  }

  @Override
  long size() {
    return marked + ranged;
  }

  /** Most such exits are for cases that never turn up, and a level without scopes is quicker. */
  @Override
  boolean entersScope() {
    int[] scoped = new int[words.length];
    for (int exit = 0; exit < exits.size(); exit++) {
      scoped[exit / Integer.SIZE] |= exits.get(exit).depth() > 0 ? 1 << exit : 0;
    }
    boolean enters = ranged > 0 && (scoped[0] & 1) != 0;
    for (int word = 0; !enters && word < words.length; word++) {
      enters = countBits(words[word], scoped[word], rows) > 0;
    }
    return enters;
  }

  /** The one register that tells all its children, under {@link #mask}, if there is such a one. */
  int @Nullable [] bits() {
    return counts == null && words.length == 1 ? words[0] : null;
  }

  int mask() {
    return wanted[0];
  }

  /** The number of children of each lane, if all go down the ranged exit. */
  int @Nullable [] pureRange() {
    return marked == 0 ? counts : null;
  }

  /** The children down the ranged exit that a cursor has yet to pick from its lane. */
  int rangeLeft(Cursor cursor) {
    return counts == null ? 0 : Math.max(0, counts[cursor.lane] - cursor.taken);
  }

  @Override
  void pick(Cursor cursor, int end, Picks picks) {
    if (isChildless()) {
      cursor.lane = end;
    }
    while (cursor.lane < end) {
      if (cursor.taken == 0 && counts == null && words.length == 1) {
        if (marked * SPARSE < rows) {
          skipEmpty(cursor, end);
        } else {
          pickWhileRoomy(cursor, end, picks);
        }
      }
      if (cursor.lane == end || !pickLane(cursor, picks)) {
        return;
      }
      cursor.lane++;
      cursor.taken = 0;
    }
  }

  private void skipEmpty(Cursor cursor, int end) {
    int[] bits = words[0];
    int mask = wanted[0];
    int lane = cursor.lane;
    while (lane < end && (bits[lane] & mask) == 0) {
      lane++;
    }
    cursor.lane = lane;
  }

  /**
   * Writes two children for every lane and keeps those that exist: a branch would be a coin toss.
   */
  private void pickWhileRoomy(Cursor cursor, int end, Picks picks) {
    int[] bits = words[0];
    int[] rowOf = picks.rows;
    int[] exitOf = picks.exits;
    int mask = wanted[0];
    int first = cursor.firstExit;
    int size = picks.size;
    int roomy = picks.limit - Integer.bitCount(mask);
    int lane = cursor.lane;
    for (; lane < end && size <= roomy; lane++) {
      int rest = bits[lane] & mask;
      int next = size + Integer.bitCount(rest);
      rowOf[size] = lane;
      exitOf[size] = first + Integer.numberOfTrailingZeros(rest);
      rest &= rest - 1;
      rowOf[size + 1] = lane;
      exitOf[size + 1] = first + Integer.numberOfTrailingZeros(rest);
      for (int at = size + 2; at < next; at++) {
        rest &= rest - 1;
        rowOf[at] = lane;
        exitOf[at] = first + Integer.numberOfTrailingZeros(rest);
      }
      size = next;
    }
    picks.size = size;
    cursor.lane = lane;
  }

  /** Picks what is left of one lane's children, and says whether they all fitted. */
  private boolean pickLane(Cursor cursor, Picks picks) {
    int lane = cursor.lane;
    int passed = counts == null ? 0 : counts[lane];
    for (; cursor.taken < passed; cursor.taken++) {
      picks.positions[picks.size] = cursor.taken;
      if (!picks.add(lane, cursor.firstExit)) {
        return false;
      }
    }
    for (int word = 0; word < words.length; word++) {
      for (int rest = words[word][lane] & wanted[word]; rest != 0; rest &= rest - 1) {
        if (passed++ == cursor.taken) {
          int exit = word * Integer.SIZE + Integer.numberOfTrailingZeros(rest);
          if (!picks.add(lane, cursor.firstExit + exit)) {
            return false;
          }
          cursor.taken++;
        }
      }
    }
    return true;
  }
}
