package org.multilog.core.multi.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Exit;

/** A level whose children are known. It never changes, so threads may share it. */
public final class ExpandedLevel {
  public final Level parents;
  final PendingChildren[] pending;

  /** The positions of the lanes that were cut away, or null if there are none. */
  final boolean @Nullable [] discarded;

  /** The exits of all the pending children, one pending children after another. */
  public final Exit[] exits;

  /** For each exit, the registers of its pending children. */
  public final int[][][] registers;

  /**
   * For each pending children that one register describes, that register and the bits of it that
   * count.
   */
  final int[] @Nullable [] bits;

  final int[] masks;

  /** Whether links matter, because a parent or a child is in a scope. */
  final boolean scoped;

  /** The top of the heap. Children share what lies below. */
  final int heapMark;

  /** The number of children, with those of lanes that were cut away. */
  final long children;

  /** The share of the region that lies under each child, if all are alike. */
  public final double sharePerChild;

  /** The pooled arrays that the parents and the pending children consist of. */
  private final List<int[]> owned;

  public ExpandedLevel(
      Level parents,
      PendingChildren[] pending,
      boolean @Nullable [] discarded,
      List<int[]> owned,
      int heapMark,
      double share) {
    this.parents = parents;
    this.pending = pending;
    this.discarded = discarded;
    this.owned = owned;
    this.heapMark = heapMark;
    bits = new int[pending.length][];
    masks = new int[pending.length];
    int count = 0;
    long all = 0;
    for (int i = 0; i < pending.length; i++) {
      count += pending[i].exits.size();
      all += pending[i].size();
      if (pending[i] instanceof ExitBitChildren pendingChildren && pendingChildren.bits() != null) {
        bits[i] = pendingChildren.bits();
        masks[i] = pendingChildren.mask();
      }
    }
    children = all;
    sharePerChild = share / Math.max(1, children);
    exits = new Exit[count];
    registers = new int[count][][];
    boolean inScope = parents.links != null;
    int number = 0;
    for (PendingChildren pendingChildren : pending) {
      for (int i = 0; i < pendingChildren.exits.size(); i++) {
        exits[number] = pendingChildren.exits.get(i);
        registers[number] = pendingChildren.registers;
        number++;
      }
      inScope = inScope || pendingChildren.entersScope();
    }
    scoped = inScope;
  }

  /**
   * The same children from the subsets that have any, since each parent costs a step when they are
   * picked. It takes this expanded level's place and its arrays.
   */
  public ExpandedLevel withoutChildless(double share) {
    int[] order = parents.order;
    if (order == null || parents.links != null || discarded != null || !hasChildless()) {
      return this;
    }
    List<Subset> subsets = new ArrayList<>();
    List<PendingChildren> fertile = new ArrayList<>();
    int[] renumbered = new int[pending.length];
    int size = 0;
    for (int i = 0; i < pending.length; i++) {
      renumbered[i] = pending[i].isChildless() ? -1 : subsets.size();
      if (!pending[i].isChildless()) {
        subsets.add(parents.subsets[i]);
        fertile.add(pending[i]);
        size += parents.subsets[i].size;
      }
    }
    for (int at = 0, kept = 0; subsets.size() > 1 && at < parents.size; at++) {
      int subset = renumbered[order[at]];
      order[kept] = subset;
      kept += ~subset >>> (Integer.SIZE - 1);
    }
    Level level =
        new Level(subsets.toArray(new Subset[0]), size, subsets.size() > 1 ? order : null, null);
    return new ExpandedLevel(
        level, fertile.toArray(new PendingChildren[0]), null, owned, heapMark, share);
  }

  private boolean hasChildless() {
    for (PendingChildren pendingChildren : pending) {
      if (pendingChildren.isChildless()) {
        return true;
      }
    }
    return false;
  }

  /** Gives the arrays back to the pool, once no more children are to be made. */
  public void release(ArrayPool pool) {
    for (int i = 0; i < owned.size(); i++) {
      pool.give(owned.get(i));
    }
  }

  /** Takes the arrays out of the pool's care, before another thread gets to see them. */
  void share(ArrayPool pool) {
    for (int[] array : owned) {
      pool.forget(array);
    }
    owned.clear();
  }
}
