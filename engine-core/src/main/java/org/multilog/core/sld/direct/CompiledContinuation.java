package org.multilog.core.sld.direct;

import org.multilog.core.sld.Choice;
import org.multilog.core.sld.Machine;
import org.multilog.core.term.Term;

/** The rest of a clause, from a place at which frames often go on, as a JVM method. */
public abstract class CompiledContinuation {
  protected CompiledContinuation() {}

  /** Runs on with the slots and the cut of a frame, and gives a {@link CallResult}. */
  public abstract int run(Machine machine, int room, Term[] slots, Choice cut);
}
