package org.multilog.core.fd;

import java.util.List;
import org.multilog.core.fd.domain.Bound;
import org.multilog.core.fd.domain.Domain;
import org.multilog.core.fd.search.Heuristic;
import org.multilog.core.fd.search.Heuristic.Branching;
import org.multilog.core.fd.search.Heuristic.Selection;
import org.multilog.core.fd.store.FdAttribute;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/**
 * One choice of a labelling that stays in the store. It is made as the flat solver would make it.
 */
final class StoreChoice {
  private StoreChoice() {}

  /** The variable to divide next, from a list that is not empty. */
  static Term select(List<Term> open, Selection selection) {
    Term chosen = open.get(0);
    for (int i = 1; selection != Selection.LEFTMOST && i < open.size(); i++) {
      if (isBetter(open.get(i), chosen, selection)) {
        chosen = open.get(i);
      }
    }
    return chosen;
  }

  /** The two constraints that divide a variable's domain, as {@code First-Second}. */
  static Term branches(Term variable, Heuristic heuristic) {
    Domain domain = FdAttribute.domain(variable);
    Bound cut = heuristic.down() ? domain.max().previous() : domain.min();
    if (heuristic.branching() == Branching.BISECT) {
      Bound sum = domain.min().plus(domain.max());
      Bound middle = sum.signum() < 0 ? sum.ceilDiv(Bound.of(2)) : sum.floorDiv(Bound.of(2));
      cut = middle.min(domain.max().previous());
    }
    Term lower = Struct.of("#=<", variable, cut.toTerm());
    Term upper = Struct.of("#>", variable, cut.toTerm());
    return heuristic.down()
        ? Struct.of(Functor.MINUS, upper, lower)
        : Struct.of(Functor.MINUS, lower, upper);
  }

  private static boolean isBetter(Term variable, Term rival, Selection selection) {
    Domain domain = FdAttribute.domain(variable);
    Domain other = FdAttribute.domain(rival);
    if (selection == Selection.MIN || selection == Selection.MAX) {
      return selection == Selection.MIN
          ? domain.min().isBelow(other.min())
          : other.max().isBelow(domain.max());
    }
    int order = domain.size().compareTo(other.size());
    return order < 0
        || (order == 0
            && selection == Selection.FFC
            && FdAttribute.degree(variable) > FdAttribute.degree(rival));
  }
}
