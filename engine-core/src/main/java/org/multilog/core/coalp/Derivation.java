package org.multilog.core.coalp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multilog.core.coalp.form.Form;
import org.multilog.core.coalp.form.Substitution;
import org.multilog.core.coalp.program.ClauseTree;
import org.multilog.core.strategy.TaskPool;

/** A coinductive derivation: its last tree, and the unifiers that led there. It never changes. */
final class Derivation {
  private record Unifiers(Substitution last, @Nullable Unifiers earlier) {}

  final AndNode tree;

  /** The number of unifiers. Closing a node applies none, and so is no step. */
  final long length;

  /** The number of nodes that were made for the last tree. */
  final int made;

  private final Form goal;
  private final @Nullable Unifiers unifiers;
  private final long births;

  private Derivation(Form goal, Growth growth, @Nullable Unifiers unifiers, long length) {
    this.tree = Pruning.prune(growth.grow());
    this.made = growth.drafts.size();
    this.births = growth.births();
    this.goal = goal;
    this.unifiers = unifiers;
    this.length = length;
  }

  /** The derivation of no steps. */
  static Derivation of(ClauseTree query, TaskPool tasks) {
    Growth growth = new Growth(tasks, 0);
    return new Derivation(growth.plant(query), growth, null, 0);
  }

  /** The query under all the unifiers. */
  Form answer() {
    Substitution all = new Substitution();
    for (Unifiers step = unifiers; step != null; step = step.earlier) {
      all.bindAll(step.last);
    }
    return all.apply(goal);
  }

  /**
   * The derivations that are one step longer, each made when it is asked for. They unify the first
   * open node with each of its clauses; then that node stays closed and the next has its turn, for
   * as long as the tree can do without them. If only faults are left, the last one throws.
   */
  List<Supplier<Derivation>> successors(TaskPool tasks) {
    List<Supplier<Derivation>> successors = new ArrayList<>();
    Derivation rest = this;
    while (rest != null) {
      Derivation from = rest;
      AndNode chosen = from.tree.firstOpen;
      if (chosen == null) {
        successors.add(
            () -> {
              throw from.tree.firstFault();
            });
        break;
      }
      for (ClauseTree clause : chosen.open) {
        successors.add(() -> from.step(chosen, clause, tasks));
      }
      rest = from.close(chosen, tasks);
    }
    return successors;
  }

  private Derivation step(AndNode chosen, ClauseTree clause, TaskPool tasks) {
    Form atom = Objects.requireNonNull(chosen.subgoal).atom();
    Substitution unifier = Objects.requireNonNull(clause.unifier(atom));
    Growth growth = new Growth(tasks, births);
    new Revision(chosen, clause, unifier, growth).revise(tree);
    return new Derivation(goal, growth, new Unifiers(unifier, unifiers), length + 1);
  }

  /** Null if the tree cannot succeed with the node closed. */
  private @Nullable Derivation close(AndNode chosen, TaskPool tasks) {
    if (chosen.alternatives.length == 0 && Arrays.asList(tree.alternatives[0]).contains(chosen)) {
      return null;
    }
    Growth growth = new Growth(tasks, births);
    new Revision(chosen, null, new Substitution(), growth).revise(tree);
    Derivation closed = new Derivation(goal, growth, unifiers, length);
    return closed.tree == AndNode.FAILED ? null : closed;
  }
}
