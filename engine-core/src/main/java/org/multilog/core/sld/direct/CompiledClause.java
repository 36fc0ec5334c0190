package org.multilog.core.sld.direct;

import org.multilog.core.sld.Machine;
import org.multilog.core.term.Term;

/** One clause of a dynamic, tabled or large predicate as a JVM method. */
public abstract class CompiledClause {
  protected CompiledClause() {}

  /**
   * Runs the head and the body, and gives a {@link CallResult}, perhaps with {@link
   * CallResult#CUT}.
   */
  public abstract int run(Machine machine, int room, Term[] args);
}
