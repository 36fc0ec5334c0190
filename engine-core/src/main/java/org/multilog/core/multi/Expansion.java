package org.multilog.core.multi;

import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Exit;

/**
 * The n-stream of a family's children: those not yet picked, in the order of Prolog. Picking more
 * of them is constraint backtracking.
 */
final class Expansion {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  final Family family;
  private final Brood.Cursor[] cursors;

  /** The parent whose children come next. */
  private int position;

  /** The least link among the parents since the last child's. */
  private int link = UNLIMITED;

  /** The exit of the last child, if the next one may be its sibling. */
  private @Nullable Exit sibling;

  /** The children that are left to this expansion, if another thread has the rest. */
  private int quota = UNLIMITED;

  private long picked;

  Expansion(Family family) {
    this.family = family;
    cursors = new Brood.Cursor[family.broods.length];
    int firstExit = 0;
    for (int i = 0; i < cursors.length; i++) {
      cursors[i] = new Brood.Cursor(firstExit, 0, 0);
      firstExit += family.broods[i].exits.size();
    }
  }

  /** An expansion at the same place, which moves on by itself. */
  Expansion fork() {
    Expansion fork = new Expansion(family);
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

  int position() {
    return position;
  }

  boolean isDone() {
    return position == family.parents.size || quota == 0;
  }

  /** Ends the expansion after so many more children. The child after them must have a link of 0. */
  void keepOnly(int children) {
    quota = children;
  }

  /** A bound from above on the link of the lane that follows the children picked so far. */
  int nextLink() {
    if (quota == 0 || !family.scoped) {
      return 0;
    }
    return sibling != null ? sibling.depth() : Math.min(link, family.parents.link(position));
  }

  /** Adds children to the picks, up to their limit. */
  void pick(Picks picks) {
    int before = picks.size;
    picks.limit = (int) Math.min(picks.limit, (long) before + quota);
    if (cursors.length == 1 && !family.scoped) {
      family.broods[0].pick(cursors[0], family.parents.size, picks);
      position = cursors[0].lane;
    } else {
      do {
        pickWhileSimple(picks);
      } while (position < family.parents.size && pickOneParent(picks));
    }
    spend(picks.size - before);
  }

  /**
   * The width that divides the children that are left into equal levels of at most a width. A small
   * remainder would make a narrow level, and until then hold all the arrays of its family.
   */
  int evenWidth(int most) {
    long left = Math.min(quota, family.children - picked);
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
  int rangeAhead(Picks scratch) {
    scratch.restart(0);
    pick(scratch);
    if (isDone()) {
      return 0;
    }
    int subset = family.parents.subsetAt(position);
    return family.broods[subset] instanceof BitBrood bits
        ? Math.min(quota, bits.rangeLeft(cursors[subset]))
        : 0;
  }

  /** Passes over children of the {@link #rangeAhead} at once. They must be in no scope. */
  void skipRange(int children) {
    cursors[family.parents.subsetAt(position)].taken += children;
    spend(children);
  }

  /** Goes through parents whose children are the bits of one word and all fit, without a call. */
  private void pickWhileSimple(Picks picks) {
    Level parents = family.parents;
    boolean[] discarded = family.discarded;
    int[] rows = picks.rows;
    int[] exits = picks.exits;
    int size = picks.size;
    int at = position;
    for (; at < parents.size; at++) {
      int subset = parents.subsetAt(at);
      Brood.Cursor cursor = cursors[subset];
      int[] bits = family.bits[subset];
      if (bits == null || cursor.taken > 0) {
        break;
      }
      int lane = cursor.lane;
      int rest = discarded != null && discarded[at] ? 0 : bits[lane] & family.masks[subset];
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
      if (family.scoped) {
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
    int subset = family.parents.subsetAt(position);
    Brood.Cursor cursor = cursors[subset];
    int end = cursor.lane + 1;
    int first = picks.size;
    if (family.discarded != null && family.discarded[position]) {
      cursor.lane = end;
    } else {
      family.broods[subset].pick(cursor, end, picks);
    }
    if (family.scoped) {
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
      link = Math.min(link, family.parents.link(parent));
    }
    for (int child = from; child < to; child++) {
      Exit exit = family.exits[picks.exits[child]];
      picks.links[child] = sibling == null ? link : exit.scopesSharedWith(sibling);
      sibling = exit;
      link = UNLIMITED;
    }
  }

  /**
   * Picks whole runs of children, if the family is one subset whose children all come from a range.
   * Each pick is then a run: a row, its first position, and its length in place of an exit.
   *
   * @return the number of children, or -1 if the family is of another kind
   */
  int pickRange(Picks runs) {
    int[] counts =
        cursors.length == 1 && !family.scoped && family.broods[0] instanceof BitBrood bits
            ? bits.pureRange()
            : null;
    if (counts == null) {
      return -1;
    }
    Brood.Cursor cursor = cursors[0];
    int most = Math.min(runs.limit, quota);
    int room = most;
    int size = runs.size;
    int lane = cursor.lane;
    int taken = cursor.taken;
    for (; lane < family.parents.size; lane++, taken = 0) {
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
