package org.multilog.core.multi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.plan.state.State;

/**
 * A run of neighbouring lanes of the environment tree, each in one of some subsets.
 *
 * <p>The <em>link</em> of a lane is the number of scopes that it shares with the lane before it.
 * Links say all that a stack of choice points would: a lane is first in scope d if its link is
 * below d, and the scope reaches up to the next link below d.
 */
final class Level {
  final Subset[] subsets;
  final int size;

  /** The index of the subset at each position, or null if there is only one. */
  final int @Nullable [] order;

  /**
   * The link at each position, or null if all are 0. One more entry bounds from above the link of
   * the lane that follows the level.
   */
  final int @Nullable [] links;

  Level(Subset[] subsets, int size, int @Nullable [] order, int @Nullable [] links) {
    this.subsets = subsets;
    this.size = size;
    this.order = order;
    this.links = links;
  }

  /**
   * This level and then another, neither in any scope. It takes the place of both, and of their
   * arrays.
   */
  Level followedBy(Level later, Pool pool) {
    List<Subset> merged = new ArrayList<>(List.of(subsets));
    Map<State, Integer> numbers = new HashMap<>();
    for (Subset subset : subsets) {
      numbers.put(subset.state, numbers.size());
    }
    int[] renumbered = new int[later.subsets.length];
    for (int i = 0; i < renumbered.length; i++) {
      Subset subset = later.subsets[i];
      renumbered[i] = numbers.getOrDefault(subset.state, merged.size());
      if (renumbered[i] == merged.size()) {
        merged.add(subset);
      } else {
        merged.set(renumbered[i], subsets[renumbered[i]].followedBy(subset, pool));
      }
    }
    int[] both = merged.size() == 1 ? null : pool.take(size + later.size);
    if (both != null) {
      System.arraycopy(order != null ? order : pool.zeros(size), 0, both, 0, size);
      for (int i = 0; i < later.size; i++) {
        both[size + i] = renumbered[later.subsetAt(i)];
      }
    }
    for (Level old : List.of(this, later)) {
      if (old.order != null) {
        pool.give(old.order);
      }
    }
    return new Level(merged.toArray(new Subset[0]), size + later.size, both, null);
  }

  int subsetAt(int position) {
    return order == null ? 0 : order[position];
  }

  int link(int position) {
    return links == null ? 0 : links[position];
  }

  void limitLink(int position, int most) {
    if (links != null) {
      links[position] = Math.min(links[position], most);
    }
  }
}
