package org.multilog.core.coalp.guard;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.coalp.form.Form;
import org.multilog.core.coalp.form.FormUnifier;
import org.multilog.core.coalp.form.Substitution;
import org.multilog.core.coalp.program.Callee;
import org.multilog.core.coalp.program.ClauseTree;
import org.multilog.core.coalp.program.ClauseTreeSet;
import org.multilog.core.coalp.program.TreeGoal;

/**
 * Looks beneath one clause for a loop back to its predicate that reduces no constructor.
 *
 * <p>Where a head only unifies with a goal, the search goes on with the instance of the clause that
 * makes it match, so it covers the trees of all goals that use the clause. Variables local to a
 * body are rigid: no goal can bind them. A path uses a clause at most twice, and the shortest paths
 * come first.
 */
final class LoopSearch {
  private static final int MOST_USES = 2;

  /** The last atom of a path, with the instance of the first head under which the path exists. */
  record Descent(Form head, Form atom, TreeGoal goal, ClauseTree clause, @Nullable Descent above) {
    Loop loop() {
      return new Loop(head, atom);
    }

    /** Whether the path exists only in the trees of a proper instance of the first clause. */
    boolean needsSubstitution(ClauseTree first) {
      return FormUnifier.match(head, first.head()) == null;
    }

    private int uses(ClauseTree other) {
      int uses = 0;
      for (Descent descent = this; descent != null; descent = descent.above) {
        uses += descent.clause == other ? 1 : 0;
      }
      return uses;
    }
  }

  private final ClauseTreeSet predicate;
  private final Set<Callee> callers;
  private final Deque<Descent> pending = new ArrayDeque<>();
  private final Set<Loop> seen = new HashSet<>();

  /** A search that enters only the procedures from which the predicate can be called. */
  LoopSearch(ClauseTreeSet predicate, Set<Callee> callers) {
    this.predicate = predicate;
    this.callers = callers;
  }

  /** The first unguarded loop among so many paths, or else null. */
  @Nullable Descent find(ClauseTree clause, int paths) {
    Form head = clause.freshHead();
    enter(head, head, clause, null);
    int allowed = paths + pending.size();
    for (int tried = 0; tried < allowed && !pending.isEmpty(); tried++) {
      Descent descent = pending.remove();
      if (descent.goal.procedure() == predicate
          && !descent.loop().reduces(descent.needsSubstitution(clause))) {
        return descent;
      }
      extend(descent, allowed - tried);
    }
    return null;
  }

  private void extend(Descent descent, int room) {
    for (ClauseTree next : descent.goal.candidates(descent.atom)) {
      if (pending.size() >= room) {
        return;
      }
      Substitution unifier = next.body().isEmpty() ? null : next.unifier(descent.atom);
      if (unifier != null && descent.uses(next) < MOST_USES) {
        enter(unifier.apply(descent.head), unifier.apply(descent.atom), next, descent);
      }
    }
  }

  private void enter(Form head, Form atom, ClauseTree clause, @Nullable Descent above) {
    Form[] atoms = Objects.requireNonNull(clause.match(atom, Form::rigidVariable));
    for (int i = 0; i < atoms.length; i++) {
      TreeGoal goal = clause.body().get(i);
      if (callers.contains(goal.procedure()) && seen.add(new Loop(head, atoms[i]))) {
        pending.add(new Descent(head, atoms[i], goal, clause, above));
      }
    }
  }
}
