package org.multilog.core.multi.tree;

import org.jspecify.annotations.Nullable;

/**
 * A run of neighbouring lanes of the environment tree, each in one of some subsets.
 *
 * <p>The <em>link</em> of a lane is the number of scopes that it shares with the lane before it.
 * Links say all that a stack of choice points would: a lane is first in scope d if its link is
 * below d, and the scope reaches up to the next link below d.
 */
public final class Level {
  public final Subset[] subsets;
  public final int size;

  /** The index of the subset at each position, or null if there is only one. */
  public final int @Nullable [] order;

  /**
   * The link at each position, or null if all are 0. One more entry bounds from above the link of
   * the lane that follows the level.
   */
  public final int @Nullable [] links;

  public Level(Subset[] subsets, int size, int @Nullable [] order, int @Nullable [] links) {
    this.subsets = subsets;
    this.size = size;
    this.order = order;
    this.links = links;
  }

  public int subsetAt(int position) {
    return order == null ? 0 : order[position];
  }

  public int link(int position) {
    return links == null ? 0 : links[position];
  }

  public void limitLink(int position, int most) {
    if (links != null) {
      links[position] = Math.min(links[position], most);
    }
  }
}
