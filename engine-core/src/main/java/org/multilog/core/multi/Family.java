package org.multilog.core.multi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.Exit;

/** A level whose children are known. It never changes, so threads may share it. */
final class Family {
  final Level parents;
  final Brood[] broods;

  /** The positions of the lanes that were cut away, or null if there are none. */
  final boolean @Nullable [] discarded;

  /** The exits of all the broods, one brood after another. */
  final Exit[] exits;

  /** For each exit, the registers of its brood. */
  final int[][][] registers;

  /** For each brood that one register describes, that register and the bits of it that count. */
  final int[] @Nullable [] bits;

  final int[] masks;

  /** Whether links matter, because a parent or a child is in a scope. */
  final boolean scoped;

  /** The top of the heap. Children share what lies below. */
  final int heapMark;

  /** The number of children, with those of lanes that were cut away. */
  final long children;

  /** The share of the region that lies under each child, if all are alike. */
  final double sharePerChild;

  /** The pooled arrays that the parents and the broods consist of. */
  private final List<int[]> owned;

  Family(
      Level parents,
      Brood[] broods,
      boolean @Nullable [] discarded,
      List<int[]> owned,
      int heapMark,
      double share) {
    this.parents = parents;
    this.broods = broods;
    this.discarded = discarded;
    this.owned = owned;
    this.heapMark = heapMark;
    bits = new int[broods.length][];
    masks = new int[broods.length];
    int count = 0;
    long all = 0;
    for (int i = 0; i < broods.length; i++) {
      count += broods[i].exits.size();
      all += broods[i].size();
      if (broods[i] instanceof BitBrood brood && brood.bits() != null) {
        bits[i] = brood.bits();
        masks[i] = brood.mask();
      }
    }
    children = all;
    sharePerChild = share / Math.max(1, children);
    exits = new Exit[count];
    registers = new int[count][][];
    boolean inScope = parents.links != null;
    int number = 0;
    for (Brood brood : broods) {
      for (int i = 0; i < brood.exits.size(); i++) {
        exits[number] = brood.exits.get(i);
        registers[number] = brood.registers;
        number++;
      }
      inScope = inScope || brood.entersScope();
    }
    scoped = inScope;
  }

  /**
   * The same children from the subsets that have any, since each parent costs a step when they are
   * picked. It takes this family's place and its arrays.
   */
  Family withoutBarren(double share) {
    int[] order = parents.order;
    if (order == null || parents.links != null || discarded != null || !hasBarren()) {
      return this;
    }
    List<Subset> subsets = new ArrayList<>();
    List<Brood> fertile = new ArrayList<>();
    int[] renumbered = new int[broods.length];
    int size = 0;
    for (int i = 0; i < broods.length; i++) {
      renumbered[i] = broods[i].isBarren() ? -1 : subsets.size();
      if (!broods[i].isBarren()) {
        subsets.add(parents.subsets[i]);
        fertile.add(broods[i]);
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
    return new Family(level, fertile.toArray(new Brood[0]), null, owned, heapMark, share);
  }

  private boolean hasBarren() {
    for (Brood brood : broods) {
      if (brood.isBarren()) {
        return true;
      }
    }
    return false;
  }

  /** Gives the arrays back to the pool, once no more children are to be made. */
  void release(Pool pool) {
    for (int i = 0; i < owned.size(); i++) {
      pool.give(owned.get(i));
    }
  }

  /** Takes the arrays out of the pool's care, before another thread gets to see them. */
  void share(Pool pool) {
    for (int[] array : owned) {
      pool.forget(array);
    }
    owned.clear();
  }
}
