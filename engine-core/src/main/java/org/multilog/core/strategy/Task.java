package org.multilog.core.strategy;

import java.util.List;
import java.util.function.Supplier;
import org.multilog.core.db.Clause;
import org.multilog.core.db.Database;
import org.multilog.core.lane.Counters;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.Limits;
import org.multilog.core.sld.Machine;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.term.Functor;
import org.multilog.core.view.View;

/**
 * What a strategy is given for one query or one check.
 *
 * @param view the clauses that the query sees
 * @param lanes among them, the most threads
 * @param steps the most steps in a derivation, or {@link #ENDLESS}
 * @param limits to be polled often, and to bound the bytes that the strategy holds
 * @param machines each call makes a sequential machine over the program, for one thread's use
 */
public record Task(
    Database database,
    View view,
    Syntax syntax,
    LaneSettings lanes,
    long steps,
    Limits limits,
    Counters counters,
    Counts counts,
    Supplier<Machine> machines) {
  /** No bound on the steps. */
  public static final long ENDLESS = Long.MAX_VALUE;

  /** The clauses of the program's predicate or a library's, each with its place; or else none. */
  public List<Clause> clauses(Functor functor) {
    return view.clauses(database.predicate(functor));
  }
}
