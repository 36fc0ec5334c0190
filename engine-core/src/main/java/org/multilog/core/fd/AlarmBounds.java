package org.multilog.core.fd;

import org.jspecify.annotations.Nullable;
import org.multilog.core.sld.Machine;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Watch;

/**
 * A machine's bounds with {@code call_with_time_limit/2}, which it sees only between inferences.
 */
record AlarmBounds(Machine machine) implements Bounds {
  /** Puts this thread under them, and gives the bounds to go back to. */
  static @Nullable Bounds enter(Machine machine) {
    return Watch.enter(new AlarmBounds(machine));
  }

  @Override
  public void poll() {
    machine.operationBounds.poll();
    machine.alarm.check();
  }

  @Override
  public long memory() {
    return machine.operationBounds.memory();
  }
}
