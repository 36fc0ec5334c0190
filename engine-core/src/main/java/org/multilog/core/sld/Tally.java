package org.multilog.core.sld;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.Term;

/** A count that backtracking leaves alone, and the solutions counted if they are kept. */
final class Tally extends Opaque implements Footprint.Holder {
  final List<Term> solutions = new ArrayList<>();
  long count;

  Tally(long count) {
    this.count = count;
  }

  long size() {
    return count + solutions.size();
  }

  /** Forgets the latest solutions. */
  void drop(long latest) {
    if (solutions.isEmpty()) {
      count -= latest;
    } else {
      solutions.subList(solutions.size() - (int) latest, solutions.size()).clear();
    }
  }

  @Override
  public void measure(Footprint footprint) {
    if (!solutions.isEmpty() && footprint.isNew(this)) {
      // Each will need a list cell too.
      footprint.addBytes(solutions.size() * Lists.CELL_BYTES);
      for (Term solution : solutions) {
        footprint.add(solution);
      }
    }
  }
}
