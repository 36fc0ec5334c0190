package org.multilog.core.multi.policy;

import org.multilog.core.tuning.MultiTuning;

/**
 * The time that lanes may lose, so that a query never takes much longer than plain Prolog would.
 *
 * <p>Lanes <em>spend</em> the time that the query gives them, planning included, and <em>earn</em>
 * what the sequential machine would have needed for the same part of the search. Their loss is how
 * far they have fallen behind their best. It may be as large as a fixed trust and a small share of
 * the query's work: what is done, or what a search is seen to have ahead. Times are in nanoseconds.
 */
public final class TimeBudget {

  public final long trust;
  private final boolean trustsAtOnce;
  private int share = MultiTuning.FIRST_SHARE;
  private long sequential;
  private long allowance;
  private long advance;
  private long gain;
  private long bestGain;

  /**
   * The work that a region must promise. It wears off, since lanes start faster as they warm up.
   */
  private long leastWork;

  private boolean lanesHaveWon;

  /** The sequential machine's latest work. */
  private long windowNanos;

  private long windowInferences;
  private long windows;
  private double lastWindow = MultiTuning.MOST_NANOS_PER_INFERENCE;

  /**
   * Unless the trust is there at once, it grows with the query, so that a short one loses little.
   */
  public TimeBudget(long trust, boolean trustsAtOnce) {
    this.trust = trust;
    this.trustsAtOnce = trustsAtOnce;
  }

  public synchronized void noteSequential(long nanos, long inferences) {
    sequential += nanos;
    allowance += nanos / share;
    leastWork = Math.max(0, leastWork - nanos / share);
    windowNanos += nanos;
    windowInferences += inferences;
    if (windowNanos > MultiTuning.WINDOW_NANOS) {
      lastWindow = (double) windowNanos / windowInferences;
      windows++;

      windowNanos = 0;
      windowInferences = 0;
    }
  }

  public synchronized long sequentialNanos() {
    return sequential;
  }

  /** What an inference costs in a search that the sequential machine has not been timed on. */
  synchronized double nanosPerInference() {
    return Math.min(MultiTuning.MOST_NANOS_PER_INFERENCE, lastWindow);
  }

  /** The number of stretches that have been timed. */
  synchronized long windows() {
    return windows;
  }

  /** What an inference cost in the last of them. */
  synchronized double lastWindow() {
    return lastWindow;
  }

  public long inferencesIn(long nanos) {
    return (long) (nanos / nanosPerInference());
  }

  /**
   * Lends lanes their share of the inferences that a search seems to have ahead.
   *
   * @param counted those of them that are the rest of a range, of which half the share is lent
   *     whatever it comes to
   * @param price what a moment of theirs costs, since they need the same time to start at any price
   */
  synchronized void noteForecast(double inferences, double counted, double price) {
    // A cold machine gets about twice as fast.
    double rate = Math.max(nanosPerInference(), lastWindow / 2);
    double lent =
        Math.min(
            inferences * rate / share,
            MultiTuning.MOST_ADVANCE * trust * price + Math.min(sequential / 2, 2 * trust));
    advance = Math.max(advance, (long) Math.max(lent, counted * rate / share / 2));
  }

  synchronized long advance() {
    return advance;
  }

  synchronized void noteLanes(long earned, long spent) {
    allowance += earned / share;
    gain += earned - spent;
    bestGain = Math.max(bestGain, gain);
  }

  /** The part of the trust that lanes have so far. */
  public synchronized long grownTrust() {
    return trustsAtOnce || lanesHaveWon ? trust : Math.min(trust, sequential / 2);
  }

  /** What lanes may still lose. */
  public synchronized long surplus() {
    return grownTrust() + Math.max(allowance, advance) - (bestGain - gain);
  }

  /** What one region may lose before it has to have won. Each failure doubles it. */
  synchronized long patience() {
    return advance + 4 * trust * share / MultiTuning.FIRST_SHARE;
  }

  synchronized long bestGain() {
    return bestGain;
  }

  /** Whether the last region that came to a verdict was faster than the sequential machine. */
  synchronized boolean lanesHaveWon() {
    return lanesHaveWon;
  }

  synchronized void noteWin() {
    lanesHaveWon = true;
    leastWork /= 16;
  }

  /** Notes a region that ended before it had repaid its start. */
  synchronized void noteTooSmall(long loss) {
    leastWork = 2 * leastWork + loss;
  }

  /** The inferences under a choice point that make it larger than a region that was too small. */
  public synchronized long leastInferences() {
    return inferencesIn(leastWork);
  }

  /** Notes a region whose work is done again, so that all it spent is lost. */
  synchronized void noteFailure(long earned, long bestGainBefore) {
    gain -= earned;
    bestGain = Math.max(gain, Math.min(bestGain, bestGainBefore));
    share = Math.min(MultiTuning.LEAST_SHARE, 2 * share);
    lanesHaveWon = false;
  }
}
