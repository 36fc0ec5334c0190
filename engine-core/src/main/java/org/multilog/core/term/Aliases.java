package org.multilog.core.term;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * The groups of structures that count as one term. Few structures ever have an alias, so the groups
 * are kept here, weakly, and not in a field of each.
 */
final class Aliases {
  private static final Map<Struct, List<WeakReference<Struct>>> GROUPS = new WeakHashMap<>();

  private Aliases() {}

  static synchronized void join(Struct copy, Struct original) {
    List<WeakReference<Struct>> group = GROUPS.get(original);
    if (group == null) {
      group = new ArrayList<>();
      group.add(new WeakReference<>(original));
      GROUPS.put(original, group);
    }
    if (Integer.bitCount(group.size()) == 1) {
      dropCollected(group);
    }
    group.add(new WeakReference<>(copy));
    GROUPS.put(copy, group);
  }

  static synchronized boolean areJoined(Struct one, Struct other) {
    return GROUPS.get(one) == GROUPS.get(other);
  }

  static synchronized void fillAll(Struct member, int index, Term value) {
    for (WeakReference<Struct> reference : GROUPS.getOrDefault(member, List.of())) {
      Struct alias = reference.get();
      if (alias != null) {
        alias.fill(index, value);
      }
    }
  }

  private static void dropCollected(List<WeakReference<Struct>> group) {
    List<WeakReference<Struct>> all = new ArrayList<>(group);
    group.clear();
    for (WeakReference<Struct> reference : all) {
      if (!reference.refersTo(null)) {
        group.add(reference);
      }
    }
  }
}
