package org.multilog.core.sld;

import org.jspecify.annotations.Nullable;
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

  /** The alarm of the machine that this one's works for, if that has a limit on inferences. */
  private @Nullable Alarm served;

  /** The inferences that others have made for its machine, and those that it has told of. */
  private volatile long delegated;

  private long reported;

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
    return deadline != NEVER
        || served != null
        || inferenceLimit != Long.MAX_VALUE
        || machine.trail.checksOccurs;
  }

  /** Counts the inferences of its machine against the limit of another, for which it works. */
  public void serve(Alarm caller) {
    served = caller.inferenceLimit != Long.MAX_VALUE ? caller : caller.served;
  }

  /** The inferences that count against its limit. */
  public long inferences() {
    return machine.inferences + delegated;
  }

  public long inferenceLimit() {
    return inferenceLimit;
  }

  /** Sets the count of inferences at which to ring. Backtracking leaves it alone. */
  public void limitInferences(long limit) {
    inferenceLimit = limit;
    if (limit != Long.MAX_VALUE) {
      machine.pollBy(limit - delegated);
    }
    machine.trigger.refresh();
  }

  public void checkOccurs(boolean checking) {
    machine.trail.checksOccurs = checking;
    machine.trigger.refresh();
  }

  /** Rings once, if a limit has been passed. */
  public void check() {
    if (served != null) {
      // A machine that ends before its second look still counts for something.
      served.delegate(Math.max(1, machine.inferences - reported));
      reported = machine.inferences;
    }
    if (inferences() >= inferenceLimit) {
      limitInferences(Long.MAX_VALUE);
      throw new PrologError(Atom.of("inference_limit_exceeded"));
    }
    if (inferenceLimit != Long.MAX_VALUE) {
      machine.pollBy(inferenceLimit - delegated);
    }
    if (deadline != NEVER && System.currentTimeMillis() / 1000.0 >= deadline) {
      moveTo(NEVER);
      throw new PrologError(Atom.of("time_limit_exceeded"));
    }
  }

  private synchronized void delegate(long count) {
    delegated += count;
  }

  private void moveTo(double wanted) {
    deadline = wanted;
    machine.trigger.refresh();
  }
}
