package org.multilog.core.sld.regions;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multilog.core.sld.BranchChoice;
import org.multilog.core.sld.Choice;
import org.multilog.core.sld.Machine;
import org.multilog.core.sld.SolutionsChoice;

/**
 * Estimates the work that a search has left, from the choice points that lead to where it stands.
 * As in Knuth's estimate of a search tree, each alternative is taken to be as large as its sibling.
 */
final class Forecast {
  /** A choice point under which less was done says little, and may be one of a great many. */
  private static final int LEAST_WORK = 1000;

  private static final int MOST_CHOICES = 1 << 12;

  /**
   * The predicates and disjunctions whose later alternatives have been seen to lead to work. Any
   * other may only have been left by a deterministic goal that lacks a cut.
   */
  private final Set<Object> generators = new HashSet<>();

  /** The one whose next alternative is running, with the depth and the time of its retry. */
  private @Nullable Object candidate;

  private int candidateDepth;
  private long candidateStart;

  /** Notes a choice point that is being retried. */
  void noteRetry(Choice choice, long inferences) {
    if (candidate != null && choice.depth < candidateDepth) {
      if (inferences - candidateStart >= LEAST_WORK / 2 && generators.size() < MOST_CHOICES) {
        generators.add(candidate);
      }
      candidate = null;
    }
    if (inferences - choice.resumed >= LEAST_WORK
        && (candidate == null || choice.depth > candidateDepth)) {
      candidate = choice.generator();
      candidateDepth = choice.depth;
      candidateStart = inferences;
    }
  }

  /** The inferences that the choice points above one seem to have left. */
  double above(Choice floor, Machine machine) {
    double left = 0;
    Choice choice = machine.choices.top;
    for (int i = 0; choice.depth > floor.depth && i < MOST_CHOICES; i++, choice = choice.previous) {
      long work = machine.inferences - choice.born;
      if (choice.generator() == null) {
        // A condition or a negation may end at its first solution.
        left = choice instanceof BranchChoice ? 0 : left;
      } else if (choice instanceof SolutionsChoice range && range.tried() > 1) {
        left += (work + left) / range.tried() * range.untried();
      } else if (work >= LEAST_WORK && generators.contains(choice.generator())) {
        // A recursive generator has one alternative left, and that may well stand for several.
        left += 2 * (work + left);
      }
    }
    return left;
  }

  /** The part of that which rests on no guess at a number: the rest of the outermost range. */
  static double countedAbove(Choice floor, Machine machine) {
    Choice choice = machine.choices.top;
    while (choice.depth > floor.depth + 1) {
      choice = choice.previous;
    }
    return choice instanceof SolutionsChoice range && range.tried() > 1
        ? (double) (machine.inferences - choice.born) / range.tried() * range.untried()
        : 0;
  }
}
