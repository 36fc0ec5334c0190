package org.multilog.core.sld;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.PrologError;

/**
 * Holds a query to its memory limit. The stacks are estimated from their depth. Terms cannot be
 * counted cheaply, so they are judged by how much the live heap has grown since the query began.
 */
final class MemoryGuard {
  /** A frame or a choice point, with its slots and a little of what they hold. */
  private static final long BYTES_PER_ENTRY = 128;

  private static final int CHECKS_PER_SAMPLE = 16;

  private final long limit;
  private final LiveEstimate estimate = new LiveEstimate();
  private int checks;

  /** The least heap in use that this has seen: what belongs to others. */
  private long baseline = Long.MAX_VALUE;

  /** The estimate at which it is worth finding out how much is live. */
  private long suspicious;

  /** The same for the use, garbage included: a promoted canary can outlive many collections. */
  private long ceiling;

  /** Cleared by the next collection. Just after one, the heap in use is mostly live. */
  private @Nullable WeakReference<Object> canary;

  MemoryGuard(long limit) {
    this.limit = limit;
    // A margin for the error of the estimate, so that one collection usually settles it.
    this.suspicious = Math.max(limit, limit + limit / 16);
    this.ceiling = Math.max(limit, 2 * limit);
  }

  /** Throws a resource error if the query holds too much. */
  void check(long stackEntries) {
    if (stackEntries * BYTES_PER_ENTRY > limit) {
      throw PrologError.resource("stack");
    }
    if (checks++ % CHECKS_PER_SAMPLE != 0) {
      return;
    }
    boolean collected = canary == null || canary.get() == null;
    long growth = growth();
    if (estimate.update(growth, collected) > suspicious || growth > ceiling) {
      confirm(growth);
      collected = true;
    }
    if (collected) {
      canary = new WeakReference<>(new Object());
    }
  }

  /** Collects the garbage to see what is live. Each false alarm makes the next one rarer. */
  private void confirm(long apparent) {
    System.gc();
    long live = growth();
    estimate.update(live, true);
    if (live > limit) {
      throw PrologError.resource("memory");
    }
    suspicious = Math.max(limit + limit / 16, live + limit / 4);
    ceiling = Math.max(ceiling, 2 * apparent);
  }

  private long growth() {
    Runtime runtime = Runtime.getRuntime();
    long used = runtime.totalMemory() - runtime.freeMemory();
    baseline = Math.min(baseline, used);
    return used - baseline;
  }
}
