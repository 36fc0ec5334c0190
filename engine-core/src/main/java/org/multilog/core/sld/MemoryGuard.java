package org.multilog.core.sld;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.PrologError;

/**
 * Holds a query to its memory limit. The verdict rests only on a walk over what the query itself
 * holds. The JVM's heap, which others use too, only says when it is worth walking.
 */
public final class MemoryGuard {
  /** A frame or a choice point, with its slots and a little of what they hold. */
  private static final long BYTES_PER_ENTRY = 128;

  private static final int INFERENCES_PER_SAMPLE = 1 << 14;
  private static final int CHECKS_PER_SAMPLE = 16;

  /** For each byte that a walk finds, so many may be allocated before the next. */
  private static final int PATIENCE = 4;

  /** The same while all that seems live in the JVM would fit the limit. */
  private static final int LONG_PATIENCE = 32;

  /** The share of the limit by which a query that nears it may overshoot. */
  private static final int STEPS_PER_LIMIT = 8;

  private final Machine machine;
  private final long limit;
  private final LiveEstimate estimate = new LiveEstimate();
  private int checks;
  private long nextSample;
  private long lastUsed = Long.MAX_VALUE;

  /** What the last walk found. */
  private long held;

  /** What any thread has allocated since, and how much of that makes the next walk due. */
  private long allocated;

  private long due;

  /** Cleared by the next collection. Just after one, the heap in use is mostly live. */
  private @Nullable WeakReference<Object> canary;

  MemoryGuard(Machine machine, long limit) {
    this.machine = machine;
    this.limit = limit;
    this.due = limit;
  }

  /** Makes the next check a close one, since one inference has done much work. */
  void hurry() {
    checks = 0;
  }

  /** Throws a resource error if the query holds too much, in a state and in something more. */
  public void check(Frame state, Footprint.@Nullable Holder more) {
    if (((long) state.depth + machine.choices.top.depth) * BYTES_PER_ENTRY > limit) {
      throw PrologError.resource("stack");
    }
    if ((checks++ % CHECKS_PER_SAMPLE == 0 || machine.inferences >= nextSample)
        && isWorthWalking()) {
      Footprint footprint = ReachableMemory.of(machine, state);
      if (more != null) {
        more.measure(footprint);
      }
      judge(footprint.bytes());
    }
  }

  private boolean isWorthWalking() {
    nextSample = machine.inferences + INFERENCES_PER_SAMPLE;
    Runtime runtime = Runtime.getRuntime();
    long used = runtime.totalMemory() - runtime.freeMemory();
    allocated += Math.max(0, used - lastUsed);
    lastUsed = used;
    boolean collected = canary == null || canary.get() == null;
    if (collected) {
      canary = new WeakReference<>(new Object());
    }
    long live = estimate.update(used, collected);
    return used > limit && allocated >= due && (live > limit || allocated >= LONG_PATIENCE * held);
  }

  /** The next walk is due when growth at the present rate would reach the limit. */
  private void judge(long found) {
    boolean fits = found <= limit;
    double growth = Math.max(0, found - held) / (double) allocated;
    double room =
        Math.min(
            (limit - found) / Math.max(growth, Double.MIN_NORMAL),
            (double) Math.max(limit, PATIENCE * found));
    // After an error, a handler gets the room to let go of what was stored.
    due = fits ? Math.max(limit / STEPS_PER_LIMIT, (long) room) : limit;
    held = fits ? found : 0;
    allocated = 0;
    if (!fits) {
      throw PrologError.resource("memory");
    }
  }
}
