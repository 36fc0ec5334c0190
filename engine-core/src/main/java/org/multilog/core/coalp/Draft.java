package org.multilog.core.coalp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.coalp.form.Form;
import org.multilog.core.coalp.form.FormUnifier;
import org.multilog.core.coalp.program.ClauseTree;
import org.multilog.core.term.PrologError;

/** An and-node that is being made. One thread at a time works on it. */
final class Draft implements Subtree {
  private static final int MOST_RETRIED = 8;

  /** A clause whose head matches, with the atoms of its body. */
  static final class Match {
    final ClauseTree clause;
    final Form[] atoms;

    Match(ClauseTree clause, Form[] atoms) {
      this.clause = clause;
      this.atoms = atoms;
    }
  }

  final @Nullable GoalInstance subgoal;

  /** The place of this node among all those of its derivation, in order of their making. */
  final long birth;

  final List<Subtree[]> alternatives = new ArrayList<>();

  /** The clauses that have matched, and are not among the alternatives yet. */
  List<Match> matches = List.of();

  List<ClauseTree> open = List.of();
  @Nullable PrologError fault;
  boolean whole = true;

  /** The node of the tree before that this one revises. */
  @Nullable AndNode earlier;

  /** Whether pruning has reached it, and what it has become. */
  boolean entered;

  @Nullable AndNode result;

  Draft(@Nullable GoalInstance subgoal, long birth) {
    this.subgoal = subgoal;
    this.birth = birth;
  }

  @Override
  public @Nullable AndNode settled() {
    return result;
  }

  /** Sorts the clauses into those that match and those that stay open. It reads no other draft. */
  void expand() {
    if (subgoal == null) {
      return;
    }
    Form atom = subgoal.atom();
    try {
      if (earlier == null || fault != null) {
        fault = null;
        sort(atom, subgoal.template().candidates(atom));
      } else if (!open.isEmpty() && !atom.equals(earlierAtom())) {
        sort(atom, open.size() <= MOST_RETRIED ? open : narrowed(subgoal));
      }
    } catch (PrologError error) {
      // The rest of the tree may yet bind a missing input, or show that this node is not needed.
      fault = error;
      open = List.of();
    }
  }

  private Form earlierAtom() {
    return Objects.requireNonNull(Objects.requireNonNull(earlier).subgoal).atom();
  }

  /** A long open list is drawn again from the index, less the clauses that have matched before. */
  private List<ClauseTree> narrowed(GoalInstance instance) {
    List<ClauseTree> clauses = new ArrayList<>(instance.template().candidates(instance.atom()));
    clauses.removeIf(clause -> FormUnifier.match(clause.head(), earlierAtom()) != null);
    return clauses;
  }

  private void sort(Form atom, List<ClauseTree> candidates) {
    List<ClauseTree> unifying = new ArrayList<>();
    matches = new ArrayList<>();
    for (ClauseTree clause : candidates) {
      Form[] atoms = clause.match(atom, Form::variable);
      if (atoms != null) {
        matches.add(new Match(clause, atoms));
      } else if (!atom.isGround() && clause.unifies(atom)) {
        unifying.add(clause);
      }
    }
    open = unifying.size() == candidates.size() ? candidates : unifying;
  }
}
