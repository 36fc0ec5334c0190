package org.multilog.core.fd.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.fd.search.Heuristic.Branching;
import org.multilog.core.fd.search.Heuristic.Selection;
import org.multilog.core.fd.solver.Space;
import org.multilog.core.term.PrologError;

/**
 * Searches a stretch of the tree, a few nodes at a time. Every choice has two branches, and the
 * stack holds those whose second branch is still to come.
 */
public final class DepthFirst {
  /** Why {@link #run} has returned. */
  enum Stop {
    ANSWER,
    EXHAUSTED,
    PAUSED
  }

  /**
   * A choice. The objects are reused, so the search allocates only when it goes deeper than ever.
   */
  private static final class Decision {
    int variable;
    long value;
    int mark;
    int firstOpen;
    long nodesBefore;

    Decision copy() {
      Decision copy = new Decision();
      copy.variable = variable;
      copy.value = value;
      copy.mark = mark;
      copy.firstOpen = firstOpen;
      copy.nodesBefore = nodesBefore;
      return copy;
    }
  }

  private static final int NO_VARIABLE = -1;

  final Space space;

  final Problem problem;
  final @Nullable Incumbent incumbent;
  final boolean counting;

  long counted;
  long nodes;

  private final int[] labelled;
  private final Heuristic heuristic;

  private final List<Decision> decisions = new ArrayList<>();

  /** The choices below the floor have been given away. */
  private int floor;

  private int depth;

  /** The labelled variables before this place are fixed. */
  private int firstOpen;

  /** The variable whose values are being enumerated. */
  private int enumerated = NO_VARIABLE;

  /** Whether the space is a node that has yet to be divided. If not, the search backtracks. */
  private boolean alive;

  /**
   * @param alive whether the space, which has nothing left to propagate, is consistent
   * @param counting whether answers that fix every variable are only counted
   */
  public DepthFirst(
      Space space,
      Problem problem,
      @Nullable Incumbent incumbent,
      boolean alive,
      boolean counting) {
    this.space = space;
    this.problem = problem;
    this.labelled = problem.labelled();
    this.heuristic = problem.heuristic();
    this.incumbent = incumbent;
    this.alive = alive;
    this.counting = counting;
  }

  Stop run(int budget) {
    for (long end = nodes + budget; nodes < end; nodes++) {
      boolean consistent;
      if (alive) {
        int variable = select();
        if (variable == NO_VARIABLE) {
          alive = false;
          if (isAnswer()) {
            return Stop.ANSWER;
          }
          continue;
        }
        consistent = takeFirstBranch(variable);
      } else if (depth > floor) {
        consistent = takeSecondBranch();
      } else {
        return Stop.EXHAUSTED;
      }
      alive = space.propagate(consistent && (incumbent == null || mayImprove(incumbent)));
    }
    return Stop.PAUSED;
  }

  boolean hasAlternatives() {
    return alive || depth > floor;
  }

  /** The values at the answer that {@link #run} has just found. */
  long[] answer() {
    return problem.answer(space);
  }

  /**
   * Gives away the end of its stretch, or null if it has no choice to give. That is the latest
   * choice whose first branch has already taken so many nodes, with all before it, or else just the
   * oldest.
   */
  @Nullable DepthFirst split(long grain) {
    if (depth - floor < (alive ? 1 : 2)) {
      return null;
    }
    int cut = floor + 1;
    while (cut < depth - 1 && nodes - decisions.get(cut).nodesBefore >= grain) {
      cut++;
    }
    DepthFirst rest = new DepthFirst(new Space(space), problem, incumbent, false, counting);
    for (; floor < cut; floor++) {
      Decision decision = decisions.get(floor).copy();
      decision.nodesBefore -= nodes;
      rest.decisions.add(decision);
    }
    rest.depth = rest.decisions.size();
    return rest;
  }

  private boolean isAnswer() {
    if (incumbent != null && incumbent.alone) {
      if (!space.isFixed(incumbent.variable)) {
        throw PrologError.instantiation();
      }
      incumbent.offer(space.min(incumbent.variable));
      return false;
    }
    if (!counting) {
      return true;
    }
    for (int variable : problem.reported()) {
      if (!space.isFixed(variable)) {
        return true;
      }
    }
    counted++;
    return false;
  }

  private boolean takeFirstBranch(int variable) {
    if (depth == decisions.size()) {
      decisions.add(new Decision());
    }
    Decision decision = decisions.get(depth++);
    decision.variable = variable;
    decision.firstOpen = firstOpen;
    decision.nodesBefore = nodes;
    decision.mark = space.mark();
    long min = space.min(variable);
    long max = space.max(variable);
    if (heuristic.branching() == Branching.BISECT) {
      decision.value = Math.min((min + max) / 2, max - 1);
    } else {
      decision.value = heuristic.down() ? max - 1 : min;
    }
    return keep(decision, heuristic.down());
  }

  private boolean takeSecondBranch() {
    Decision decision = decisions.get(--depth);
    space.undo(decision.mark);
    firstOpen = decision.firstOpen;
    enumerated = heuristic.branching() == Branching.ENUM ? decision.variable : NO_VARIABLE;
    return keep(decision, !heuristic.down());
  }

  /** Where domains decide the order of answers, the bound may cut off a subtree but narrow none. */
  private boolean mayImprove(Incumbent best) {
    return (best.alone || heuristic.selection() == Selection.LEFTMOST)
        ? space.atMost(best.variable, best.value() - 1)
        : space.min(best.variable) < best.value();
  }

  /** Every kind of branching cuts a domain just above some value. */
  private boolean keep(Decision decision, boolean upper) {
    return upper
        ? space.atLeast(decision.variable, decision.value + 1)
        : space.atMost(decision.variable, decision.value);
  }

  private int select() {
    if (enumerated != NO_VARIABLE && !space.isFixed(enumerated)) {
      return enumerated;
    }
    int first = firstOpen;
    while (first < labelled.length && space.isFixed(labelled[first])) {
      first++;
    }
    firstOpen = first;
    if (first == labelled.length) {
      return openObjective();
    }
    return switch (heuristic.selection()) {
      case LEFTMOST -> labelled[first];
      case FF -> smallest(first);
      case FFC, MIN, MAX -> best(first);
    };
  }

  /**
   * Only the first solution is required to fix the objective. Which later ones are met depends on
   * the timing of threads, and an error must not.
   */
  private int openObjective() {
    return incumbent != null && incumbent.isImproving() && !space.isFixed(incumbent.variable)
        ? incumbent.variable
        : NO_VARIABLE;
  }

  private int smallest(int first) {
    int chosen = labelled[first];
    long least = space.size(chosen);
    for (int i = first + 1; i < labelled.length && least > 2; i++) {
      long size = space.size(labelled[i]);
      if (size < least && size > 1) {
        least = size;
        chosen = labelled[i];
      }
    }
    return chosen;
  }

  private int best(int first) {
    int chosen = first;
    for (int i = first + 1; i < labelled.length; i++) {
      if (!space.isFixed(labelled[i]) && isBetter(i, chosen)) {
        chosen = i;
      }
    }
    return labelled[chosen];
  }

  private boolean isBetter(int place, int other) {
    int variable = labelled[place];
    int rival = labelled[other];
    if (heuristic.selection() == Selection.FFC) {
      long excess = space.size(variable) - space.size(rival);
      return excess < 0 || (excess == 0 && problem.degrees()[place] > problem.degrees()[other]);
    }
    return heuristic.selection() == Selection.MIN
        ? space.min(variable) < space.min(rival)
        : space.max(variable) > space.max(rival);
  }
}
