package org.multilog.core.sld;

import org.multilog.core.term.Atom;
import org.multilog.core.term.PrologError;

/** The deadline of {@code call_with_time_limit/2}. Lanes do not watch it, so none run meanwhile. */
public final class Alarm {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Machine machine;

  /** In seconds since the epoch. */
  private double deadline = NEVER;

  Alarm(Machine machine) {
    this.machine = machine;
  }

  /** Sets the deadline until backtracking, which also unwinds it for a ball. */
  public void set(double wanted) {
    double earlier = deadline;
    machine.trail.record(
        new Trail.Change() {
          @Override
          public void undo() {
            moveTo(earlier);
          }
        });
    moveTo(wanted);
  }

  public double deadline() {
    return deadline;
  }

  public boolean isSet() {
    return deadline != NEVER;
  }

  /** Rings once, if the deadline has passed. */
  public void check() {
    if (isSet() && System.currentTimeMillis() / 1000.0 >= deadline) {
      moveTo(NEVER);
      throw new PrologError(Atom.of("time_limit_exceeded"));
    }
  }

  private void moveTo(double wanted) {
    deadline = wanted;
    machine.trigger.refresh();
  }
}
