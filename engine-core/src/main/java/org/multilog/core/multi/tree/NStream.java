package org.multilog.core.multi.tree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.fused.RangeScan;
import org.multilog.core.plan.state.Exit;

/**
 * The n-stream of an expanded level's children: those not yet picked, in the order of Prolog.
 * Picking more of them is constraint backtracking.
 */
public final class NStream {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  public final ExpandedLevel expanded;
  private final PendingChildren.Cursor[] cursors;

  /** The parent whose children come next. */
  private int position;

  /** The least link among the parents since the last child's. */
  private int link = UNLIMITED;

  /** The exit of the last child, if the next one may be its sibling. */
  private @Nullable Exit sibling;

  /** The children that are left to this n-stream, if another thread has the rest. */
  private int quota = UNLIMITED;

  private long picked;

  public NStream(ExpandedLevel expanded) {
    this.expanded = expanded;
    cursors = new PendingChildren.Cursor[expanded.pending.length];
    int firstExit = 0;
    for (int i = 0; i < cursors.length; i++) {
      cursors[i] = new PendingChildren.Cursor(firstExit, 0, 0);
      firstExit += expanded.pending[i].exits.size();
    }
  }

  /** An n-stream at the same place, which moves on by itself. */
  public NStream fork() {
    NStream fork = new NStream(expanded);
    for (int i = 0; i < cursors.length; i++) {
      fork.cursors[i].lane = cursors[i].lane;
      fork.cursors[i].taken = cursors[i].taken;
    }
    fork.position = position;
    fork.link = link;
    fork.sibling = sibling;
    fork.quota = quota;
    fork.picked = picked;
    return fork;
  }

  public int position() {
    return position;
  }

  public boolean isDone() {
    return position == expanded.parents.size || quota == 0;
  }

  /** Ends the n-stream after so many more children. The child after them must have a link of 0. */
  void keepOnly(int children) {
    quota = children;
  }

  /** A bound from above on the link of the lane that follows the children picked so far. */
  int nextLink() {
    if (quota == 0 || !expanded.scoped) {
      return 0;
    }
    return sibling != null ? sibling.depth() : Math.min(link, expanded.parents.link(position));
  }

  /** Adds children to the picks, up to their limit. */
  public void pick(Picks picks) {
    int before = picks.size;
    picks.limit = (int) Math.min(picks.limit, (long) before + quota);
    if (cursors.length == 1 && !expanded.scoped) {
      expanded.pending[0].pick(cursors[0], expanded.parents.size, picks);
      position = cursors[0].lane;
    } else {
      do {
        pickWhileSimple(picks);
      } while (position < expanded.parents.size && pickOneParent(picks));
    }
    spend(picks.size - before);
  }

  /**
   * The width that divides the children that are left into equal levels of at most a width. A small
   * remainder would make a narrow level, and until then hold all the arrays of its expanded level.
   */
  public int evenWidth(int most) {
    long left = Math.min(quota, expanded.children - picked);
    long levels = (left + most - 1) / most;
    return levels < 2 ? most : (int) ((left + levels - 1) / levels);
  }

  private void spend(int children) {
    picked += children;
    if (quota != UNLIMITED) {
      quota -= children;
    }
  }

  /**
   * Moves to the parent of the next child, and gives the number of its children that are left in a
   * range.
   */
  public int rangeAhead(Picks scratch) {
    scratch.restart(0);
    pick(scratch);
    if (isDone()) {
      return 0;
    }
    int subset = expanded.parents.subsetAt(position);
    return expanded.pending[subset] instanceof ExitBitChildren bits
        ? Math.min(quota, bits.rangeLeft(cursors[subset]))
        : 0;
  }

  /** Passes over children of the {@link #rangeAhead} at once. They must be in no scope. */
  public void skipRange(int children) {
    cursors[expanded.parents.subsetAt(position)].taken += children;
    spend(children);
  }

  /** Goes through parents whose children are the bits of one word and all fit, without a call. */
  private void pickWhileSimple(Picks picks) {
    Level parents = expanded.parents;
    boolean[] discarded = expanded.discarded;
    int[] rows = picks.rows;
    int[] exits = picks.exits;
    int size = picks.size;
    int at = position;
    for (; at < parents.size; at++) {
      int subset = parents.subsetAt(at);
      PendingChildren.Cursor cursor = cursors[subset];
      int[] bits = expanded.bits[subset];
      if (bits == null || cursor.taken > 0) {
        break;
      }
      int lane = cursor.lane;
      int rest = discarded != null && discarded[at] ? 0 : bits[lane] & expanded.masks[subset];
      int next = size + Integer.bitCount(rest);
      if (next > picks.limit) {
        break;
      }
      int child = size;
      // The first child is written whether or not it exists, which spares most lanes a branch.
      do {
        rows[child] = lane;
        exits[child] = cursor.firstExit + Integer.numberOfTrailingZeros(rest);
        rest &= rest - 1;
      } while (++child < next);
      if (expanded.scoped) {
        link(picks, at, size, next);
        sibling = null;
      }
      cursor.lane++;
      size = next;
    }
    position = at;
    picks.size = size;
  }

  /** Picks what is left of the next parent's children, and says whether they all fitted. */
  private boolean pickOneParent(Picks picks) {
    int subset = expanded.parents.subsetAt(position);
    PendingChildren.Cursor cursor = cursors[subset];
    int end = cursor.lane + 1;
    int first = picks.size;
    if (expanded.discarded != null && expanded.discarded[position]) {
      cursor.lane = end;
    } else {
      expanded.pending[subset].pick(cursor, end, picks);
    }
    if (expanded.scoped) {
      link(picks, position, first, picks.size);
    }
    if (cursor.lane < end) {
      return false;
    }
    sibling = null;
    position++;
    return true;
  }

  /** Gives links to some children of one parent. A parent without any passes its own link on. */
  private void link(Picks picks, int parent, int from, int to) {
    if (sibling == null) {
      link = Math.min(link, expanded.parents.link(parent));
    }
    for (int child = from; child < to; child++) {
      Exit exit = expanded.exits[picks.exits[child]];
      picks.links[child] = sibling == null ? link : exit.scopesSharedWith(sibling);
      sibling = exit;
      link = UNLIMITED;
    }
  }

  /** The mean number of children of a parent, if all come from a range, or else 0. */
  public long meanRange() {
    return pureRange() == null ? 0 : expanded.children / expanded.parents.size;
  }

  /** The number of children of each parent, if there is one subset and all come from a range. */
  private int @Nullable [] pureRange() {
    return cursors.length == 1
            && !expanded.scoped
            && expanded.pending[0] instanceof ExitBitChildren bits
        ? bits.pureRange()
        : null;
  }

  /** Picks those of the next children of a {@link #meanRange range} that survive a scan. */
  void scanRange(RangeScan scan, RangeScan.Scanner scanner, Picks picks, int most) {
    int[] counts = Objects.requireNonNull(pureRange());
    PendingChildren.Cursor cursor = cursors[0];
    int limit = Math.min(most, quota);
    int passed = 0;
    while (cursor.lane < expanded.parents.size && passed < limit && picks.size < picks.limit) {
      int length =
          Math.min(
              counts[cursor.lane] - cursor.taken, Math.min(limit - passed, RangeScan.MOST_LANES));
      scanner.scan(scan, expanded.registers[0], cursor.lane, cursor.taken, length);
      int child = scanner.nextSurvivor(0);
      for (; child < length && picks.add(cursor.lane, 0); child = scanner.nextSurvivor(child + 1)) {
        picks.positions[picks.size - 1] = cursor.taken + child;
      }
      passed += child;
      cursor.taken += child;
      if (cursor.taken == counts[cursor.lane]) {
        cursor.lane++;
        cursor.taken = 0;
      }
    }
    position = cursor.lane;
    spend(passed);
  }

  /** The children that have been picked or passed over. */
  public long picked() {
    return picked;
  }

  /**
   * Picks whole runs of children, if the expanded level is one subset whose children all come from
   * a range. Each pick is then a run: a row, its first position, and its length in place of an
   * exit.
   *
   * @return the number of children, or -1 if the expanded level is of another kind
   */
  int pickRange(Picks runs) {
    int[] counts = pureRange();
    if (counts == null) {
      return -1;
    }
    PendingChildren.Cursor cursor = cursors[0];
    int most = Math.min(runs.limit, quota);
    int room = most;
    int size = runs.size;
    int lane = cursor.lane;
    int taken = cursor.taken;
    for (; lane < expanded.parents.size; lane++, taken = 0) {
      int length = Math.min(room, counts[lane] - taken);
      // An empty run is written too, and not kept: a branch would be a coin toss.
      runs.rows[size] = lane;
      runs.positions[size] = taken;
      runs.exits[size] = length;
      size += -length >>> (Integer.SIZE - 1);
      room -= length;
      taken += length;
      if (taken < counts[lane]) {
        break;
      }
    }
    runs.size = size;
    cursor.lane = lane;
    cursor.taken = taken;
    position = cursor.lane;
    spend(most - room);
    return most - room;
  }
}
