package org.multilog.core.fd.store;

import org.multilog.core.fd.solver.Model;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.Term;

/**
 * A relation between integers. It is immutable and holds no variable: the store keeps its arguments
 * beside it in an ordinary term, so whatever copies attributes copies constraints too.
 */
public abstract class Constraint extends Opaque {
  /** When a constraint runs again. */
  public enum Wake {
    /** When a variable gets its value. */
    ON_VALUE,
    ON_CHANGE,
    /** On any change, but only once the cheaper ones have run. */
    LAST
  }

  protected abstract Wake wake();

  /** Narrows the arguments, among which a variable may occur twice. */
  protected abstract Verdict propagate(ConstraintStore store, Term[] args);

  /** Hears that one of its variables has been unified with another variable. */
  protected Verdict aliased(ConstraintStore store, Term[] args) {
    return Verdict.PENDING;
  }

  /** Posts it to the flat solver, or gives false if that might overflow or raise an error. */
  protected abstract boolean compile(Model model, int[] args);

  /** The goal that would post it. */
  protected abstract Term goal(Term[] args);

  @Override
  public final String toString() {
    return "<constraint>";
  }
}
