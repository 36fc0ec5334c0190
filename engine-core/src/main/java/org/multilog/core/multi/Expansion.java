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
    if (family.scoped) {
      pickWithLinks(picks);
    } else {
      pickRuns(picks);
    }
    spend(picks.size - before);
  }

  private void spend(int children) {
    if (quota != UNLIMITED) {
      quota -= children;
    }
  }

  /** Picks for each run of parents that are in one subset at once. */
  private void pickRuns(Picks picks) {
    Level parents = family.parents;
    int[] order = parents.order;
    while (position < parents.size) {
      int subset = parents.subsetAt(position);
      int end = order == null ? parents.size : position + 1;
      while (order != null && end < parents.size && order[end] == subset) {
        end++;
      }
      Brood.Cursor cursor = cursors[subset];
      int first = cursor.lane;
      family.broods[subset].pick(cursor, first + end - position, picks);
      position += cursor.lane - first;
      if (position < end) {
        return;
      }
    }
  }

  private void pickWithLinks(Picks picks) {
    Level parents = family.parents;
    boolean[] discarded = family.discarded;
    for (; position < parents.size; position++) {
      int subset = parents.subsetAt(position);
      Brood.Cursor cursor = cursors[subset];
      int end = cursor.lane + 1;
      int child = picks.size;
      if (discarded != null && discarded[position]) {
        cursor.lane = end;
      } else {
        family.broods[subset].pick(cursor, end, picks);
      }
      if (sibling == null) {
        link = Math.min(link, parents.link(position));
      }
      for (; child < picks.size; child++) {
        Exit exit = family.exits[picks.exits[child]];
        picks.links[child] = sibling == null ? link : exit.scopesSharedWith(sibling);
        sibling = exit;
        link = UNLIMITED;
      }
      if (cursor.lane < end) {
        return;
      }
      sibling = null;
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
    for (; cursor.lane < family.parents.size; cursor.lane++, cursor.taken = 0) {
      int length = Math.min(room, counts[cursor.lane] - cursor.taken);
      if (length > 0) {
        runs.positions[runs.size] = cursor.taken;
        runs.add(cursor.lane, length);
        room -= length;
        cursor.taken += length;
      }
      if (cursor.taken < counts[cursor.lane]) {
        break;
      }
    }
    position = cursor.lane;
    spend(most - room);
    return most - room;
  }
}
