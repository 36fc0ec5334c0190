package org.multilog.cli;

import org.multilog.MultiLog;
import org.multilog.Query;

/** Runs a goal in the order of the MultiLog paper, through {@code subset_order.pl}. */
final class SubsetOrder {
  private SubsetOrder() {}

  /** The query for a goal as it was typed, with subsets of at most so many environments. */
  static Query query(MultiLog engine, String typed, int width) {
    // A syntax error is shown in the user's own text.
    MalformedGoal.parse(engine, typed);
    String goal = typed.replaceFirst("^\\?- ", "").replaceFirst("\\.(\\s+%.*)?\\s*\\z", "");
    engine.consultResource(SubsetOrder.class, "subset_order.pl");
    return MalformedGoal.parse(engine, "'$subset_order':solve((" + goal + "\n), " + width + ")");
  }
}
