package org.multilog.core.engine;

import java.util.List;
import org.multilog.core.region.Region;
import org.multilog.core.sld.Halt;
import org.multilog.core.sld.Machine;
import org.multilog.core.spi.Args;
import org.multilog.core.term.Atom;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.term.walk.Terms;

/** A query in progress. One thread at a time may use it. */
public final class Run implements AutoCloseable {
  final Machine machine;

  private final Engine engine;
  private final Region.Opener opener;

  Run(Engine engine, Machine machine, Region.Opener opener) {
    this.engine = engine;
    this.machine = machine;
    this.opener = opener;
  }

  /**
   * Finds the next answer. The variables of the goal hold it until the next call.
   *
   * @throws PrologError if the goal throws a ball that it does not catch
   * @throws Stopped if its budget ends
   * @throws Halt if it calls {@code halt}
   */
  public boolean next() {
    try {
      return machine.next();
    } finally {
      engine.flush();
    }
  }

  /** Whether the well-founded semantics leaves the last answer undefined. */
  public boolean isUndefined() {
    return machine.delays() != Atom.NIL;
  }

  /** The goals that still constrain the variables of a term of the last answer. */
  public List<Term> residualGoals(Term answer) {
    Var goals = new Var();
    return !Terms.attributedVariables(answer).isEmpty()
            && machine.once(Struct.of("system:$residual_goals", answer, goals))
        ? List.of(Args.list(goals))
        : List.of();
  }

  /** False if the last answer is known to be the last. */
  public boolean mayHaveMore() {
    return machine.hasAlternatives();
  }

  /** Gives up the remaining answers, and runs the cleanup handlers that wait for that. */
  @Override
  public void close() {
    try {
      machine.close();
    } finally {
      opener.close();
      ((QueryHost) machine.host).close();
      engine.flush();
    }
  }
}
