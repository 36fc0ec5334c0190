package org.multilog.core.sld;

/**
 * Guesses how much of the heap in use is live, supposing that new objects survive at the rate of
 * the last collection. That spares a runaway query the largest collections of its life.
 */
final class LiveEstimate {
  /** The use just after the last collection. */
  private long settled;

  private long latest;
  private double survival;

  /** Takes the bytes now in use, and whether garbage was collected since the last call. */
  long update(long used, boolean collected) {
    if (collected || used < latest) {
      long allocated = latest - settled;
      survival = allocated <= 0 ? 0 : Math.min(1, Math.max(0, used - settled) / (double) allocated);
      settled = used;
    }
    latest = used;
    return settled + (long) (survival * (used - settled));
  }
}
