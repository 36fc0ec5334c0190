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
 * The lanes that pass some tests. Zones form a tree whose root has all lanes, and each child asks
 * for one test more than its parent.
 */
final class Zone {
  final Zone parent;
  final int depth;

  /** Masks that hold all its lanes, and that were made by its last test. */
  final List<Task> guards = new ArrayList<>(1);

  /** What the operations cost that only its lanes need. */
  int cost;

  /** The nearest zone, from this one up, that is worth a section. */
  @Nullable Zone host;

  private final Object test;
  private final Map<Object, Zone> children = new HashMap<>(2);

  /** The zone of all lanes. */
  Zone() {
    parent = this;
    depth = 0;
    test = this;
  }

  private Zone(Zone parent, Object test) {
    this.parent = parent;
    depth = parent.depth + 1;
    this.test = test;
  }

  /** Those of its lanes that also pass a test. */
  Zone passing(Object further) {
    Zone child = children.get(further);
    if (child == null) {
      child = new Zone(this, further);
      children.put(further, child);
    }
    return child;
  }

  /** Whether it is another zone, or lies under it in the tree. */
  boolean isWithin(Zone outer) {
    return above(outer.depth) == outer;
  }

  private Zone above(int level) {
    Zone zone = this;
    while (zone.depth > level) {
      zone = zone.parent;
    }
    return zone;
  }

  /** A zone that holds both this one and another: that of the tests which both ask for. */
  Zone union(Zone other) {
    if (other.depth < depth) {
      return other.union(this);
    }
    Zone common = this;
    for (Zone theirs = other.above(depth); theirs != common; theirs = theirs.parent) {
      common = common.parent;
    }
    if (common == this) {
      return this;
    }
    Set<Object> theirTests = new HashSet<>();
    for (Zone zone = other; zone != common; zone = zone.parent) {
      theirTests.add(zone.test);
    }
    Deque<Object> shared = new ArrayDeque<>();
    for (Zone zone = this; zone != common; zone = zone.parent) {
      if (theirTests.contains(zone.test)) {
        shared.push(zone.test);
      }
    }
    for (Object both : shared) {
      common = common.passing(both);
    }
    return common;
  }
}
