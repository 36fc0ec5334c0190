package org.multilog.core.plan.value;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The lanes that pass some tests. Mask regions form a tree whose root has all lanes, and each child
 * asks for one test more than its parent.
 */
final class MaskRegion {
  final MaskRegion parent;
  final int depth;

  /** Masks that hold all its lanes, and that were made by its last test. */
  final List<ScheduledNode> guards = new ArrayList<>(1);

  /** What the operations cost that only its lanes need. */
  int cost;

  /** The nearest mask region, from this one up, that is worth a section. */
  @Nullable MaskRegion host;

  private final Object test;
  private final Map<Object, MaskRegion> children = new HashMap<>(2);

  /** The mask region of all lanes. */
  MaskRegion() {
    parent = this;
    depth = 0;
    test = this;
  }

  private MaskRegion(MaskRegion parent, Object test) {
    this.parent = parent;
    depth = parent.depth + 1;
    this.test = test;
  }

  /** Those of its lanes that also pass a test. */
  MaskRegion passing(Object further) {
    MaskRegion child = children.get(further);
    if (child == null) {
      child = new MaskRegion(this, further);
      children.put(further, child);
    }
    return child;
  }

  /** Whether it is another mask region, or lies under it in the tree. */
  boolean isWithin(MaskRegion outer) {
    return above(outer.depth) == outer;
  }

  private MaskRegion above(int level) {
    MaskRegion region = this;
    while (region.depth > level) {
      region = region.parent;
    }
    return region;
  }

  /** A mask region that holds both this one and another: that of the tests which both ask for. */
  MaskRegion union(MaskRegion other) {
    if (other.depth < depth) {
      return other.union(this);
    }
    MaskRegion common = this;
    for (MaskRegion theirs = other.above(depth); theirs != common; theirs = theirs.parent) {
      common = common.parent;
    }
    if (common == this) {
      return this;
    }
    Set<Object> theirTests = new HashSet<>();
    for (MaskRegion region = other; region != common; region = region.parent) {
      theirTests.add(region.test);
    }
    Deque<Object> shared = new ArrayDeque<>();
    for (MaskRegion region = this; region != common; region = region.parent) {
      if (theirTests.contains(region.test)) {
        shared.push(region.test);
      }
    }
    for (Object both : shared) {
      common = common.passing(both);
    }
    return common;
  }
}
