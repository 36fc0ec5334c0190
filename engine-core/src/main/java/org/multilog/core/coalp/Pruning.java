package org.multilog.core.coalp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns drafts into a tree, leaves first. It drops success subtrees and those that cannot succeed,
 * and compacts chains of single or-nodes, so a tree holds only what is left to prove.
 */
final class Pruning {
  /** A wider or-node stays where it is: copying it up a long chain would take quadratic time. */
  private static final int WIDEST_MERGED = 8;

  private static final AndNode[][] NO_ALTERNATIVES = {};
  private static final AndNode[] NO_GOALS = {};

  private Pruning() {}

  /** The pruned tree, which may be {@link AndNode#PROVED} or {@link AndNode#FAILED}. */
  static AndNode prune(Draft root) {
    Deque<Draft> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Draft draft = pending.element();
      if (!draft.entered) {
        enter(draft, pending);
      } else if (pending.pop().result == null) {
        draft.result = settle(draft);
      }
    }
    return Objects.requireNonNull(root.result);
  }

  private static void enter(Draft draft, Deque<Draft> pending) {
    draft.entered = true;
    for (Subtree[] goals : draft.alternatives) {
      for (Subtree goal : goals) {
        if (goal instanceof Draft child && child.result == null) {
          // A subgoal that is shared with its own ancestor stands for an infinite tree.
          if (child.entered) {
            throw Growth.unbounded();
          }
          pending.push(child);
        }
      }
    }
  }

  private static AndNode settle(Draft draft) {
    List<AndNode[]> kept = new ArrayList<>(draft.alternatives.size());
    for (Subtree[] goals : draft.alternatives) {
      AndNode[] left = unproved(goals);
      if (left != null && left.length == 0) {
        return AndNode.PROVED;
      }
      if (left != null) {
        kept.add(left);
      }
    }
    return kept.isEmpty() && draft.open.isEmpty() && draft.fault == null
        ? AndNode.FAILED
        : new AndNode(draft, kept.toArray(NO_ALTERNATIVES));
  }

  /** What is left to prove of an or-node, or null if it has failed. */
  private static AndNode @Nullable [] unproved(Subtree[] goals) {
    List<AndNode> left = new ArrayList<>(goals.length + 2);
    for (Subtree goal : goals) {
      AndNode node = Objects.requireNonNull(goal.settled());
      if (node == AndNode.FAILED) {
        return null;
      }
      if (node == goal) {
        left.add(node);
      } else if (node.isLink() && node.alternatives[0].length <= WIDEST_MERGED) {
        for (AndNode inner : node.alternatives[0]) {
          addOnce(left, inner);
        }
      } else if (node != AndNode.PROVED) {
        addOnce(left, node);
      }
    }
    return left.toArray(NO_GOALS);
  }

  private static void addOnce(List<AndNode> goals, AndNode goal) {
    if (!goals.contains(goal)) {
      goals.add(goal);
    }
  }
}
