package org.multilog.core.fd.solver;

/**
 * Removes values that a constraint rules out. It must fail if its variables are all fixed and break
 * the constraint. No variable occurs in it twice, unless it is fixed from the start.
 */
public abstract class Propagator {
  /** The changes to a variable that wake a propagator. Each includes the later ones. */
  public enum Event {
    DOMAIN,
    BOUNDS,
    FIXED
  }

  /** When a propagator runs. */
  protected enum Schedule {
    /** Soon, and never for its own changes: a second run would find nothing. */
    IDEMPOTENT,
    /** Soon, and again if it has changed anything. */
    CHEAP,
    /** Once the others have nothing left to do, and again if it has changed anything. */
    COSTLY
  }

  final Schedule schedule;

  /** Its place in the model. */
  int index;

  protected Propagator(Schedule schedule) {
    this.schedule = schedule;
  }

  /** Narrows domains, and says whether the constraint can still hold. */
  protected abstract boolean propagate(Space space);

  /** Restates its constraint for lanes, given the space at the root. False if it cannot. */
  protected boolean describe(Space root, Relaxation relaxation) {
    return false;
  }

  /** Working storage, which each space asks for once. It must not affect what is pruned. */
  protected Object newScratch() {
    return this;
  }
}
