package org.multilog.core.multi;

import org.multilog.core.region.Continuation;
import org.multilog.core.region.Limits;

/** Says when one query has run for long enough that lanes may repay their start. */
final class Patience {
  /** Until a query has run this long, nothing that the engine might find repays planning. */
  private static final long SHORT_NANOS = 25_000_000;

  /** Ten times what it takes to load the planner, which is lost if an answer is near. */
  private static final long LONG_NANOS = 1_000_000_000;

  /** A region with fewer lanes than this cost more than it saved. */
  private static final long FEWEST_LANES = 2000;

  /** So many regions in a row may be that small before offers are passed up. */
  private static final int SMALL_REGIONS_ON_TRUST = 64;

  /** After time was wasted, offers are passed up for this many times as long. */
  private static final int QUIET_FACTOR = 24;

  /** When the first query of this JVM began. */
  private static final long FIRST_START = System.nanoTime();

  private final long start = System.nanoTime();
  private long lastOpened;
  private long quietUntil = start;
  private int smallRegions;

  /** Whether offers are being passed up, since regions have wasted time. */
  boolean isQuiet() {
    return System.nanoTime() - quietUntil < 0;
  }

  /** Whether it is too early for a search that the engine has found. */
  boolean isTooEarly(Continuation continuation, Limits limits) {
    long age = System.nanoTime() - start;
    return age < SHORT_NANOS
        || (age < LONG_NANOS && !Extent.takesEveryAnswer(continuation, limits));
  }

  /**
   * The same for an annotated search that its first answer may end. The user expects it to be long,
   * so it waits long only in a new process, where loading the planner would be felt.
   */
  boolean awaitsFirstAnswer() {
    long now = System.nanoTime();
    return now - start < SHORT_NANOS || now - FIRST_START < LONG_NANOS;
  }

  /** Notes that work on a region begins. */
  void begin() {
    lastOpened = System.nanoTime();
  }

  /** Notes the lanes that a region came to, which are none if it was refused. */
  void learn(long lanes) {
    smallRegions = lanes < FEWEST_LANES ? smallRegions + 1 : 0;
    if (smallRegions > SMALL_REGIONS_ON_TRUST) {
      keepQuiet();
    }
  }

  /** Notes that the time since the last region began was wasted. */
  void keepQuiet() {
    long now = System.nanoTime();
    quietUntil = now + QUIET_FACTOR * (now - lastOpened);
  }
}
