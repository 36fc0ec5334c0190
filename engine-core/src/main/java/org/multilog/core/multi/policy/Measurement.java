package org.multilog.core.multi.policy;

import java.util.concurrent.atomic.AtomicLong;
import org.multilog.core.region.Speculator;
import org.multilog.core.tuning.MultiTuning;

/**
 * One region's account with the {@link TimeBudget} of its query. Any worker may {@link #earn}; all
 * else is for the thread of the query.
 */
public final class Measurement {
  /**
   * What a moment of the lanes costs the query. While they warm up, the JIT compiler is as busy.
   */
  public enum Cores {
    /** They and the compiler take the only one. */
    ONE(2.5, 2.5),
    /** The compiler has another, but the query was told to use one thread. */
    ONE_THREAD(1, 1),
    /**
     * They can run beside the sequential machine, with which they share caches and the compiler.
     */
    IDLE(1, 0.75);

    final double waiting;
    final double racing;

    Cores(double waiting, double racing) {
      this.waiting = waiting;
      this.racing = racing;
    }

    public static Cores available(int threads) {
      return Runtime.getRuntime().availableProcessors() == 1
          ? ONE
          : threads == 1 ? ONE_THREAD : IDLE;
    }
  }

  final TimeBudget budget;
  public final Speculator speculator;
  public final Cores cores;
  private final boolean mayEndEarly;
  private final long bestGainBefore;
  private final long start = System.nanoTime();
  private final AtomicLong earned = new AtomicLong();

  private long overdraft;

  /** The share of the answers that it has found which the query has taken. */
  private double delivered = 1;

  private long settled;
  private long spent;
  private long clock = start;

  /** What the sequential machine had done in all when it was where the region starts. */
  private long rivalStart;

  /** The first stretch of the sequential machine that is sure to be warm, and in this search. */
  private final long firstWindow;

  private double fastestWindow = Double.POSITIVE_INFINITY;
  private volatile double nanosPerInference;
  private volatile int threads = 1;
  private volatile boolean handingOver;

  /**
   * Starts the clock.
   *
   * @param mayEndEarly whether the region's first answer may do
   * @param overdraft what it may lose beyond the budget
   */
  public Measurement(
      TimeBudget budget, Speculator speculator, Cores cores, boolean mayEndEarly, long overdraft) {
    this.budget = budget;
    this.speculator = speculator;
    this.cores = cores;
    this.mayEndEarly = mayEndEarly;
    this.overdraft = overdraft;
    bestGainBefore = budget.bestGain();
    rivalStart = budget.sequentialNanos();
    firstWindow = budget.windows() + 3;
    nanosPerInference = budget.nanosPerInference();
  }

  /** What an inference of this search costs the sequential machine. Any thread may ask. */
  public double nanosPerInference() {
    return nanosPerInference;
  }

  /** Takes that from a sequential machine that is running the same search. */
  public void timeRival() {
    if (budget.windows() >= firstWindow) {
      fastestWindow = Math.min(fastestWindow, budget.lastWindow());
      nanosPerInference = fastestWindow;
    }
  }

  /** Notes work that would have taken the sequential machine so long. */
  public void earn(long nanos) {
    // If the first answer may do, the work of every thread but the first may be for nothing.
    earned.addAndGet(mayEndEarly ? nanos / threads : nanos);
  }

  public void noteThreads(int count) {
    threads = count;
  }

  public void noteHeadStart(long inferences) {
    rivalStart -= (long) (inferences * budget.nanosPerInference());
  }

  /** Notes how many inferences the sequential machine seems to need for the rest of the region. */
  public void noteForecast(double inferences, double counted) {
    if (!mayEndEarly) {
      budget.noteForecast(inferences, counted, cores.waiting);
    }
  }

  /** Work whose answers are still waiting has earned nothing yet: they may be dear to hand over. */
  public void noteAnswers(long taken, long waiting) {
    delivered = (taken + 1.0) / (taken + 1.0 + waiting);
  }

  public long age() {
    return System.nanoTime() - start;
  }

  /** Starts the clock again, after a time that has cost the query nothing. */
  public void resume() {
    clock = System.nanoTime();
  }

  /** Charges the time for which the query has waited since the clock last moved, and gives it. */
  public long chargeWait() {
    return charge(hasWon() ? 1 : cores.waiting);
  }

  /** The same for a time in which the lanes ran beside the sequential machine. */
  public void chargeRace() {
    charge(cores.racing);
  }

  /**
   * Charges what the sequential machine has done of the region, if the lanes have not got so far.
   */
  public void chargeRival() {
    settle(Math.max(0, budget.sequentialNanos() - rivalStart - settled));
  }

  private long charge(double price) {
    long now = System.nanoTime();
    long elapsed = now - clock;
    clock = now;
    settle((long) (elapsed * price));
    return elapsed;
  }

  private void settle(long cost) {
    long total = Math.max(settled, (long) (earned.get() * delivered));
    budget.noteLanes(total - settled, cost);
    spent += cost;
    settled = total;
  }

  /** Whether the lanes have repaid all that they have cost. */
  public boolean hasWon() {
    return settled > spent;
  }

  /** Whether the query should drop what the sequential machine has done, and wait for the lanes. */
  public boolean shouldTakeOver() {
    long lost = budget.sequentialNanos() - rivalStart - settled;
    return affordableWait() > Math.max(0, 4 * lost);
  }

  /** Whether the query should do nothing but wait for them. */
  public boolean isWorthWaitingFor() {
    return affordableWait() > 0;
  }

  /**
   * With an idle core, lanes that have yet to win keep the trust for a race, where it goes further.
   */
  private long affordableWait() {
    boolean keepsTrust = cores == Cores.IDLE && !hasWon() && !budget.lanesHaveWon();
    return surplus() - (keepsTrust ? budget.grownTrust() : 0);
  }

  /** An overdraft and an advance rest on the same hope, so they do not add up. */
  private long surplus() {
    return budget.surplus() + Math.max(0, overdraft - budget.advance());
  }

  /** Whether they have lost all that they may for now. */
  public boolean isSpent() {
    return surplus() < 0;
  }

  /** Whether the query has since done enough for them to have another turn. */
  public boolean isReplenished() {
    return surplus() > budget.trust / 32;
  }

  /** Whether they have lost a good part of the trust. */
  public boolean hasClearlyLost() {
    return spent - settled > budget.trust / 4;
  }

  /** Whether they have had turns enough to show a gain, beside those for so much planning. */
  public boolean isHopeless(long effort) {
    return spent - settled > budget.patience() + effort * MultiTuning.NANOS_PER_EFFORT;
  }

  /** Whether they have done so much that it should not be done again. */
  public boolean isWorthKeeping() {
    return settled > budget.trust;
  }

  /** Leaves the rest of the search to sequential machines, which get time to take it over. */
  public void handOver() {
    handingOver = true;
    overdraft = budget.trust + budget.advance() - budget.surplus();
  }

  public boolean isHandingOver() {
    return handingOver;
  }

  /** Closes the account, saying whether the region's work is to be done again. */
  public void close(boolean failed) {
    if (failed) {
      budget.noteFailure(settled, bestGainBefore);
      budget.noteTooSmall(spent);
    } else if (handingOver) {
      budget.noteFailure(0, budget.bestGain());
    } else if (hasWon()) {
      budget.noteWin();
    } else {
      budget.noteTooSmall(spent - settled);
    }
  }
}
