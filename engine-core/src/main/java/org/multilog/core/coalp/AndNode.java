package org.multilog.core.coalp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.coalp.program.ClauseTree;
import org.multilog.core.term.PrologError;

/**
 * An atom of a pruned coinductive tree: it has no success subtree yet, but may come to have one.
 */
final class AndNode implements Subtree {
  /** Stands for any node that has a success subtree. */
  static final AndNode PROVED = new AndNode();

  /** Stands for any node that no substitution can give a success subtree. */
  static final AndNode FAILED = new AndNode();

  /** Null at the root, which is the query as a whole. */
  final @Nullable GoalInstance subgoal;

  /** The or-nodes, each as its goals. */
  final AndNode[][] alternatives;

  /** The clauses whose heads unify with the atom but do not match it. */
  final List<ClauseTree> open;

  /** Why the clauses are not known, as when a builtin lacks an input. */
  final @Nullable PrologError fault;

  /** Whether no step has been taken in this subtree, so that it suits any equal subgoal. */
  final boolean whole;

  /** The {@link Form#mask} of all atoms in this subtree. */
  final long mask;

  /** The open node of this subtree that was made first. Taking it next keeps a derivation fair. */
  final @Nullable AndNode firstOpen;

  private final long birth;

  AndNode(Draft draft, AndNode[][] alternatives) {
    this.subgoal = draft.subgoal;
    this.alternatives = alternatives;
    this.open = draft.open;
    this.fault = draft.fault;
    this.whole = draft.whole;
    this.birth = draft.birth;
    long variables = subgoal == null ? 0 : subgoal.atom().mask();
    AndNode first = open.isEmpty() ? null : this;
    for (AndNode[] goals : alternatives) {
      for (AndNode goal : goals) {
        variables |= goal.mask;
        if (first == null || (goal.firstOpen != null && goal.firstOpen.birth < first.birth)) {
          first = goal.firstOpen;
        }
      }
    }
    this.mask = variables;
    this.firstOpen = first;
  }

  private AndNode() {
    this(new Draft(null, 0), new AndNode[0][]);
  }

  @Override
  public AndNode settled() {
    return this;
  }

  long birth() {
    return birth;
  }

  /** Whether this says no more than its one or-node does. */
  boolean isLink() {
    return alternatives.length == 1 && open.isEmpty() && fault == null;
  }

  /** The leftmost fault. In a tree without an open node, every leaf has one. */
  PrologError firstFault() {
    AndNode node = this;
    while (node.fault == null) {
      node = node.alternatives[0][0];
    }
    return node.fault;
  }
}
