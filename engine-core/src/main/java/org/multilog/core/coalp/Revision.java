package org.multilog.core.coalp;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.coalp.form.Rewriter;
import org.multilog.core.coalp.form.Substitution;
import org.multilog.core.coalp.program.ClauseTree;

/**
 * Drafts what a step at the first open node makes of a tree. Subtrees that it does not touch are
 * kept as they are.
 *
 * <p>A proof either uses that node with one of its open clauses, or can do with the node closed.
 * Each case is a branch of its own, and keeps only what a proof of its kind can use.
 */
final class Revision {
  private static final int EXPECTED_NODES = 4;

  private final AndNode chosen;
  private final @Nullable ClauseTree clause;
  private final Substitution unifier;
  private final Rewriter rewriter;
  private final Growth growth;
  private final IdentityHashMap<AndNode, Draft> drafts = new IdentityHashMap<>(EXPECTED_NODES);

  /** The step that unifies the chosen node with a clause, or that closes it if there is none. */
  Revision(AndNode chosen, @Nullable ClauseTree clause, Substitution unifier, Growth growth) {
    this.chosen = chosen;
    this.clause = clause;
    this.unifier = unifier;
    this.rewriter = new Rewriter(unifier);
    this.growth = growth;
  }

  void revise(AndNode root) {
    // The next of the nodes through which alone a proof can reach the chosen one.
    Draft needed = draft(root);
    for (int i = 0; i < growth.drafts.size(); i++) {
      Draft draft = growth.drafts.get(i);
      AndNode node = Objects.requireNonNull(draft.earlier);
      if (node == chosen && clause != null) {
        draft.open = List.of(clause);
      } else if (draft == needed && clause != null) {
        needed = keepWaysToChosen(draft, node);
      } else {
        keepAll(draft, node);
      }
    }
  }

  private void keepAll(Draft draft, AndNode node) {
    draft.open = node == chosen ? List.of() : node.open;
    draft.fault = node.fault;
    for (AndNode[] goals : node.alternatives) {
      keep(draft, goals);
    }
  }

  /** Gives the one goal that leads to the chosen node, or null if there are several. */
  private @Nullable Draft keepWaysToChosen(Draft draft, AndNode node) {
    AndNode way = null;
    int ways = 0;
    for (AndNode[] goals : node.alternatives) {
      int before = ways;
      for (AndNode goal : goals) {
        if (goal.firstOpen == chosen) {
          way = goal;
          ways++;
        }
      }
      if (ways > before) {
        keep(draft, goals);
      }
    }
    return ways == 1 ? drafts.get(way) : null;
  }

  private void keep(Draft draft, AndNode[] goals) {
    Subtree[] revised = new Subtree[goals.length];
    for (int i = 0; i < goals.length; i++) {
      AndNode goal = goals[i];
      revised[i] = goal.firstOpen == chosen || unifier.touches(goal.mask) ? draft(goal) : goal;
    }
    draft.alternatives.add(revised);
  }

  private Draft draft(AndNode node) {
    Draft draft = drafts.get(node);
    if (draft == null) {
      GoalInstance old = node.subgoal;
      draft =
          new Draft(
              old == null ? null : new GoalInstance(rewriter.rewrite(old.atom()), old.template()),
              node.birth());
      draft.earlier = node;
      draft.whole = node.whole && node.firstOpen != chosen;
      drafts.put(node, draft);
      growth.add(draft);
    }
    return draft;
  }
}
