package org.multilog.core.plan.path;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Constants;
import org.multilog.core.plan.state.Sym;
import org.multilog.core.plan.state.Sym.MultiVariable;
import org.multilog.core.region.Definition.Rule;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.tuning.PlannerTuning;

/** A predicate made of clauses, as the planner reads it. */
public final class Procedure {

  private final List<Rule> rules;
  private final @Nullable SymClause[] clauses;
  private final @Nullable FactTable table;

  /** Null for a library, whose goals stand at the site of their caller. */
  private final @Nullable Sites sites;

  Procedure(List<Rule> rules, Constants constants, @Nullable Sites sites) {
    this.sites = sites;
    this.rules = rules;
    clauses = new SymClause[rules.size()];
    table =
        rules.size() >= PlannerTuning.FEWEST_ROWS || holdLists(rules)
            ? FactTable.of(rules, constants)
            : null;
  }

  private static boolean holdLists(List<Rule> rules) {
    int lists = 0;
    for (Rule rule : rules) {
      Term[] args = rule.head().deref() instanceof Struct head ? head.args() : new Term[0];
      for (Term arg : args) {
        lists += Lists.isCons(arg.deref()) ? 1 : 0;
      }
    }
    return lists > 1;
  }

  /** The table in which a call is best looked up. Lists of unlike length would split its path. */
  public @Nullable FactTable tableFor(Sym call) {
    boolean keyed = size() >= PlannerTuning.FEWEST_ROWS;
    for (int i = 0;
        table != null && !keyed && i < Objects.requireNonNull(call.functor()).arity();
        i++) {
      keyed = call.arg(i) instanceof MultiVariable && table.isKey(i);
    }
    return keyed ? table : null;
  }

  public int size() {
    return clauses.length;
  }

  public SymClause clause(int index) {
    SymClause clause = clauses[index];
    if (clause == null) {
      Rule rule = rules.get(index);
      Origin origin = Objects.requireNonNullElse(rule.origin(), Origin.ASSERTED);
      clause = new SymClause(rule, sites == null ? null : sites.of(origin));
      clauses[index] = clause;
    }
    return clause;
  }

  /** Its clauses as columns, if they are many and all ground facts. */
  public @Nullable FactTable table() {
    return table;
  }
}
