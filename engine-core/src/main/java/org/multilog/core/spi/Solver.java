package org.multilog.core.spi;

import org.multilog.core.term.Term;

/** The {@link Context#service} by which a builtin that is not pure runs a goal in its own query. */
public interface Solver {
  /** Runs a goal to its first solution and keeps the bindings. An uncaught ball is thrown. */
  boolean once(Term goal);
}
