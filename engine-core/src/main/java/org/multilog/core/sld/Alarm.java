package org.multilog.core.sld;

import org.multilog.core.term.Atom;
import org.multilog.core.term.PrologError;

/**
 * What a program asks the machine to watch: a deadline, a count of inferences, and cyclic bindings.
 * Lanes watch none of these, so none run meanwhile.
 */
public final class Alarm {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Machine machine;

  /** In seconds since the epoch. */
  private double deadline = NEVER;

  /** The count of inferences at which to throw. */
  private long inferenceLimit = Long.MAX_VALUE;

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
    return deadline != NEVER || inferenceLimit != Long.MAX_VALUE || machine.trail.checksOccurs;
  }

  public long inferenceLimit() {
    return inferenceLimit;
  }

  /** Sets the count of inferences at which to ring. Backtracking leaves it alone. */
  public void limitInferences(long limit) {
    inferenceLimit = limit;
    if (limit != Long.MAX_VALUE) {
      machine.pollBy(limit);
    }
    machine.trigger.refresh();
  }

  public void checkOccurs(boolean checking) {
    machine.trail.checksOccurs = checking;
    machine.trigger.refresh();
  }

  /** Rings once, if a limit has been passed. */
  public void check() {
    if (machine.inferences >= inferenceLimit) {
      limitInferences(Long.MAX_VALUE);
      throw new PrologError(Atom.of("inference_limit_exceeded"));
    }
    if (inferenceLimit != Long.MAX_VALUE) {
      machine.pollBy(inferenceLimit);
    }
    if (deadline != NEVER && System.currentTimeMillis() / 1000.0 >= deadline) {
      moveTo(NEVER);
      throw new PrologError(Atom.of("time_limit_exceeded"));
    }
  }

  private void moveTo(double wanted) {
    deadline = wanted;
    machine.trigger.refresh();
  }
}
