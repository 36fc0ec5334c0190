package org.multilog.core.coalp;

import org.jspecify.annotations.Nullable;

/** A goal of an or-node while a tree grows: finished already, or still a draft. */
sealed interface Subtree permits AndNode, Draft {
  /** The finished node, or null if it is not finished yet. */
  @Nullable AndNode settled();
}
