package org.multilog.core.sld;

import org.multilog.core.term.Bounds;

/**
 * A query's bounds as a long operation within one inference sees them. Such an operation has used
 * up the time and perhaps the memory of many inferences, so its machine looks at its limits next.
 */
public final class OperationBounds implements Bounds {
  public final Bounds query;
  private final Machine machine;

  OperationBounds(Bounds query, Machine machine) {
    this.query = query;
    this.machine = machine;
  }

  @Override
  public void poll() {
    query.poll();
    machine.pollBy(0);
    machine.interpreter.memory.hurry();
  }

  @Override
  public void keep(long bytes) {
    query.keep(bytes);
  }

  @Override
  public long memory() {
    return query.memory();
  }
}
