package org.multilog.core.fd.solver;

import org.jspecify.annotations.Nullable;
import org.multilog.core.fd.solver.Propagator.Schedule;
import org.multilog.core.term.Watch;

/**
 * The state of a search: domains, and the propagators that their changes have woken. One thread at
 * a time may use it. What it prunes depends on its domains alone, so a copy prunes the same.
 */
public final class Space extends Domains {
  private static final byte IDLE = 0;
  private static final byte QUEUED = 1;
  private static final byte ENTAILED = 2;

  /** The cell of the first block that holds the number of entailed propagators at a mark. */
  private static final int ENTAILED_AT_MARK = 1;

  /** Runs of propagators so far, and passes over the exclusions of a variable. */
  public long propagations;

  private final int[] variables;
  private final @Nullable Watchers[] watchers;
  private final Propagator[] propagators;
  private final @Nullable Object[] scratch;
  private final byte[] status;
  private final int[] entailed;
  private int entailedCount;

  /** Fixed variables whose values have yet to be taken from others. They go first. */
  private final int[] fixed;

  private int fixedCount;

  /** A ring of woken propagators. A costly one moves on to the second ring when its turn comes. */
  private final int[] queue;

  private int head;
  private int tail;
  private final int[] postponed;
  private int postponedHead;
  private int postponedTail;

  Space(long[] cells, int[] variables, @Nullable Watchers[] watchers, Propagator[] propagators) {
    super(cells);
    this.variables = variables;
    this.watchers = watchers;
    this.propagators = propagators;
    this.scratch = new Object[propagators.length];
    this.status = new byte[propagators.length];
    this.entailed = new int[propagators.length];
    this.fixed = new int[variables.length];
    this.queue = new int[2 * Integer.highestOneBit(propagators.length + 1)];
    this.postponed = new int[queue.length];
    for (int i = 0; i < propagators.length; i++) {
      wake(i);
    }
    for (int variable : variables) {
      if (isFixed(variable) && watchersOf(variable).excludes) {
        fixed[fixedCount++] = variable;
      }
    }
  }

  /** A copy, with all its marks, of a space that has nothing left to propagate. */
  public Space(Space original) {
    super(original);
    this.variables = original.variables;
    this.watchers = original.watchers;
    this.propagators = original.propagators;
    this.scratch = new Object[propagators.length];
    this.status = original.status.clone();
    this.entailed = original.entailed.clone();
    this.entailedCount = original.entailedCount;
    this.fixed = new int[variables.length];
    this.queue = new int[original.queue.length];
    this.postponed = new int[queue.length];
  }

  /** Roughly what a copy takes. */
  public long bytes() {
    return 3L * Long.BYTES * (cells.length + propagators.length);
  }

  public int[] variables() {
    return variables.clone();
  }

  /** Restates all that is not yet entailed, or gives false if some constraint cannot be. */
  public boolean describe(Relaxation relaxation) {
    for (Propagator propagator : propagators) {
      if (status[propagator.index] != ENTAILED && !propagator.describe(this, relaxation)) {
        return false;
      }
    }
    for (int variable : variables) {
      long[] exclusions = watchersOf(variable).exclusions;
      for (int i = 0; i < exclusions.length; i += 3) {
        for (long pattern = exclusions[i + 2]; pattern != 0; pattern &= pattern - 1) {
          long offset = exclusions[i + 1] + Long.numberOfTrailingZeros(pattern);
          relaxation.exclusion(variable, (int) exclusions[i], offset);
        }
      }
      for (int[] group : watchersOf(variable).groups) {
        if (group[0] == variable) {
          relaxation.allDifferent(group);
        }
      }
    }
    return true;
  }

  /** Marks a state that has nothing left to propagate, to {@link #undo} to once. */
  public int mark() {
    cells[ENTAILED_AT_MARK] = entailedCount;
    return beginEpoch();
  }

  public void undo(int mark) {
    restore(mark);
    while (entailedCount > cells[ENTAILED_AT_MARK]) {
      status[entailed[--entailedCount]] = IDLE;
    }
  }

  /** Lets a propagator sleep until backtracking, since its constraint now holds. Gives true. */
  public boolean entail(Propagator propagator) {
    status[propagator.index] = ENTAILED;
    entailed[entailedCount++] = propagator.index;
    return true;
  }

  public Object scratch(Propagator propagator) {
    Object known = scratch[propagator.index];
    if (known == null) {
      known = propagator.newScratch();
      scratch[propagator.index] = known;
    }
    return known;
  }

  /** Counts a round of a propagator that loops, so that the limits of the query are seen. */
  public void step() {
    Watch.step(propagations++);
  }

  /**
   * Propagates to a fixed point, and says whether no domain became empty.
   *
   * @param consistent whether that also holds of the changes that were made before the call
   */
  public boolean propagate(boolean consistent) {
    boolean alive = consistent;
    while (alive) {
      if (fixedCount > 0) {
        alive = exclude(fixed[--fixedCount]);
      } else if (head != tail) {
        Propagator next = propagators[queue[head++ & (queue.length - 1)]];
        if (next.schedule == Schedule.COSTLY) {
          postponed[postponedTail++ & (postponed.length - 1)] = next.index;
          continue;
        }
        alive = run(next);
      } else if (postponedHead != postponedTail) {
        Watch.poll();
        alive = run(propagators[postponed[postponedHead++ & (postponed.length - 1)]]);
      } else {
        return true;
      }
      step();
    }
    discardQueues();
    return false;
  }

  @Override
  void changed(int variable, long oldMin, long oldMax) {
    Watchers those = watchersOf(variable);
    long rise = min(variable) - oldMin;
    long fall = max(variable) - oldMax;
    int woken = those.onDomain;
    if ((rise | fall) != 0) {
      woken = those.onBounds;
      if (those.terms.length > 0) {
        adjustSums(those.terms, rise, fall);
      }
      if (isFixed(variable)) {
        woken = those.propagators.length;
        if (those.excludes) {
          fixed[fixedCount++] = variable;
        }
      }
    }
    for (int i = 0; i < woken; i++) {
      wake(those.propagators[i]);
    }
  }

  private void adjustSums(long[] terms, long rise, long fall) {
    for (int i = 0; i < terms.length; i += 2) {
      int state = (int) terms[i];
      long coefficient = terms[i + 1];
      save(state);
      cells[state + MIN] += coefficient * (coefficient > 0 ? rise : fall);
      cells[state + MAX] += coefficient * (coefficient > 0 ? fall : rise);
    }
  }

  private void wake(int propagator) {
    if (status[propagator] == IDLE) {
      status[propagator] = QUEUED;
      queue[tail++ & (queue.length - 1)] = propagator;
    }
  }

  private boolean run(Propagator propagator) {
    long before = changes();
    boolean alive = propagator.propagate(this);
    if (status[propagator.index] == QUEUED) {
      status[propagator.index] = IDLE;
      if (changes() != before && propagator.schedule != Schedule.IDEMPOTENT) {
        wake(propagator.index);
      }
    }
    return alive;
  }

  /** Disequalities are too many and too simple to go through the queue one by one. */
  private boolean exclude(int variable) {
    Watchers those = watchersOf(variable);
    long value = min(variable);
    long[] exclusions = those.exclusions;
    for (int i = 0; i < exclusions.length; i += 3) {
      if (!removeAll((int) exclusions[i], value + exclusions[i + 1], exclusions[i + 2])) {
        return false;
      }
    }
    for (int[] group : those.groups) {
      for (int other : group) {
        if (mayContain(other, value) && other != variable && !remove(other, value)) {
          return false;
        }
      }
    }
    return true;
  }

  /** A test with one branch. It may be wrong only in saying yes. */
  private boolean mayContain(int variable, long value) {
    long word = cells[variable + WORD];
    long wide = (word - 1 & ~word) >> 63;
    return ((word | wide) >>> (value - cells[variable + BASE]) & 1) != 0;
  }

  private void discardQueues() {
    fixedCount = 0;
    while (head != tail) {
      status[queue[head++ & (queue.length - 1)]] = IDLE;
    }
    while (postponedHead != postponedTail) {
      status[postponed[postponedHead++ & (postponed.length - 1)]] = IDLE;
    }
  }

  @SuppressWarnings("NullAway") // Every variable has them, and this is the hottest path.
  private Watchers watchersOf(int variable) {
    return watchers[variable];
  }
}
