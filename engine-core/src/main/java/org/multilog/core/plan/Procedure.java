package org.multilog.core.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Constants;
import org.multilog.core.profile.Profile;
import org.multilog.core.region.Definition.Rule;

/** A predicate made of clauses, as the planner reads it. */
final class Procedure {
  /** Fewer facts than this are as quick to try one by one as to look up. */
  private static final int FEWEST_ROWS = 9;

  private final List<Rule> rules;
  private final @Nullable Clause[] clauses;
  private final @Nullable FactTable table;
  private final @Nullable Profile profile;

  Procedure(List<Rule> rules, Constants constants, @Nullable Profile profile) {
    this.profile = profile;
    this.rules = rules;
    clauses = new Clause[rules.size()];
    table = rules.size() >= FEWEST_ROWS ? FactTable.of(rules, constants) : null;
  }

  int size() {
    return clauses.length;
  }

  Clause clause(int index) {
    Clause clause = clauses[index];
    if (clause == null) {
      clause = new Clause(rules.get(index), profile);
      clauses[index] = clause;
    }
    return clause;
  }

  /** Its clauses as columns, if they are many and all ground facts. */
  @Nullable FactTable table() {
    return table;
  }
}
