package org.multilog.core.tuning;

/** The constants that the multi machine is tuned by. Times are in nanoseconds. */
public final class MultiTuning {
  // Regions.

  /** The goals that a region looks along, since a continuation can be a million frames deep. */
  public static final int MOST_REGION_GOALS = 400;

  /** A goal of this size takes no longer to copy than a region takes to start. */
  public static final int SMALL_GOAL = 256;

  /** About what it takes to copy one structure of a goal, and later to plan with it. */
  public static final long NANOS_PER_STRUCTURE = 1000;

  /**
   * The copying and planning, in inferences, that regions may repeat beyond the query's own work.
   */
  public static final long MOST_REPEATED_WORK = 1 << 18;

  /**
   * The planning, in goals, that a region gets before its lanes must pay for more: a few seconds.
   */
  public static final long EFFORT_ON_TRUST = 3_000_000;

  /** The lanes that pay for one more unit of planning. */
  public static final int LANES_PER_EFFORT = 32;

  /**
   * A planner keeps the constants of every region that it served, so it must not serve for ever.
   */
  public static final int REGIONS_PER_PLANNER = 1 << 14;

  /** The same for the rows of the parts that an executor is given. */
  public static final int ROWS_PER_PLANNER = 1 << 16;

  /** What the plans of one part weigh, in such rows. */
  public static final int ROWS_PER_PART = 1 << 9;

  /** The searches whose plans an engine keeps. An application mostly repeats a few. */
  public static final int CACHED_SEARCHES = 8;

  // What lanes may lose. The trust itself is in the RegionPolicy.

  /**
   * One part in so many of the work may be lost, which leaves room for the JIT compiler within a
   * fifth.
   */
  public static final int FIRST_SHARE = 8;

  /** Each failure halves that, down to this. */
  public static final int LEAST_SHARE = 32;

  /** What a forecast may lend at first, in multiples of the trust. Forecasts can be far out. */
  public static final double MOST_ADVANCE = 2.5;

  /**
   * The further trusts of an annotated goal: a user who writes {@code disj} expects a long search.
   */
  public static final int TRUST_FOR_ANNOTATED = 6;

  /**
   * A profile, a cluster and a device are asked for in order to see lanes run, and are slow to
   * start.
   */
  public static final int TRUST_FOR_SLOW_STARTS = 16;

  /** What planning one goal takes in a cold JVM. Lanes are not hopeless for having spent that. */
  public static final long NANOS_PER_EFFORT = 4000;

  // Measuring.

  /**
   * The sequential machine's speed is taken over this long, which spans several collections of
   * garbage.
   */
  public static final long WINDOW_NANOS = 100_000_000;

  /**
   * What an inference is taken to cost at most. A stretch that is slower may be so because the JVM
   * is cold, or because it has done something else than the search.
   */
  public static final double MOST_NANOS_PER_INFERENCE = 32;

  /** A longer time between two notes of progress was spent waiting, or by the host. */
  public static final long LONGEST_NANOS_PER_NOTE = 10_000_000;

  /**
   * The lanes of a level that a sequential machine runs too. A verdict needs only the order of
   * magnitude.
   */
  public static final int SAMPLED_LANES = 8;

  /** A sample ends once it shows lanes to be this many times as fast. */
  public static final int CLEAR_SPEEDUP = 8;

  /** Sampling takes about one part in so many of the time, and less where lanes win clearly. */
  public static final int TIME_PER_SAMPLING = 16;

  /** The inferences that any sample may take, in about the time that it takes to start one. */
  public static final int FREE_INFERENCES = 2048;

  /** A level whose subtrees take longer than this gives way to one further down. */
  public static final long LONGEST_SAMPLE_NANOS = 4_000_000;

  // Levels.

  /**
   * The width of the first levels. It grows with the work done, so that a near answer comes early.
   */
  public static final int FIRST_WIDTH = 256;

  /** The width when memory is short, since a search holds its depth times its width. */
  public static final int TIGHT_WIDTH = 32;

  /** How far levels are widened beyond what suits the back end. */
  public static final int MOST_WIDENED = 1 << 16;

  /** Levels that hold more than this between them lose in the cache what they gain in width. */
  public static final long MOST_WIDENED_BYTES = 1 << 25;

  /**
   * The levels over which the width of subsets is averaged: several times a search's usual depth.
   */
  public static final int LEVELS_PER_REVIEW = 64;

  /** A level in which fewer lanes than one in so many advance is not carried along whole. */
  public static final int IDLE_SHARE = 16;

  /** A width beyond this is reached in steps, so that memory is only taken as children turn up. */
  public static final int FIRST_PICKS = 1 << 16;

  /** With more routes than this, one sort beats a pass for each. */
  public static final int MOST_SIFTED = 4;

  /** Runs of this mean length are quicker to fill one by one than to gather. */
  public static final int LONG_RUN = 32;

  /** The solutions of a call that are taken at first. One more child stands for the rest. */
  public static final int FIRST_SOLUTIONS = 32;

  /** The children that are picked at once in search of the end of a scope, which is mostly near. */
  public static final int LOOK_AHEAD = 1024;

  /** A smaller heap stays in the cache, garbage and all. */
  public static final int FEWEST_WORDS_TO_COLLECT = 1 << 18;

  /**
   * A longer array is left to the garbage collector: only the eager interpreter needs one, and not
   * again.
   */
  public static final int LARGEST_POOLED = 1 << 18;

  // Threads.

  /** The lanes after which starting threads pays. */
  public static final long LANES_BEFORE_THREADS = 1 << 15;

  /** Fewer children of the newest n-stream are done before another thread has woken. */
  public static final int FEWEST_TO_DIVIDE = 64;

  /** An n-stream is counted this far when it is divided, since a range may be endless. */
  public static final int MOST_TO_DIVIDE = 1 << 17;

  /** The answers that may wait to be taken before the threads that found them pause. */
  public static final int MOST_WAITING = 1 << 15;

  /** An answer counts as one more of those for so many subterms. */
  public static final int SUBTERMS_PER_WEIGHT = 32;

  /** The steps of a task between two looks at how far ahead it is. */
  public static final int STEPS_PER_REPORT = 8;

  /** The steps that a task may make for answers that a cut is likely to throw away. */
  public static final int MOST_STEPS_AHEAD = 32;

  /** The tasks that may be set aside for each thread. Each holds a machine. */
  public static final int MOST_PARKED = 32;

  /** The levels between two updates of what threads share, so that they seldom meet. */
  public static final int LEVELS_PER_REPORT = 256;

  // Sequential machines on threads.

  /**
   * One part in so many of a query's time may be lost to regions of them. Each failure halves it.
   */
  public static final int FIRST_THREAD_SHARE = 16;

  public static final int LEAST_THREAD_SHARE = 128;

  /**
   * How long a query runs before such a region, in trusts. Until then the JIT compiler and the
   * lanes have the spare core.
   */
  public static final int TRUSTS_BEFORE_THREADS = 2;

  /** The same while lanes are on trial. With every core taken, they would seldom get to win. */
  public static final int TRUSTS_FOR_A_TRIAL = 8;

  /** Those that may be open at once, each within the consumer of the one before. */
  public static final int MOST_THREAD_REGIONS = 8;

  /** The machines have equal shares of the memory, but each at least one part in so many. */
  public static final int MOST_MEMORY_SHARES = 16;

  /** After so many answers that change nothing, the machines no longer wait at each. */
  public static final int STEPWISE_ANSWERS = 16;

  /** The work between two changes to the program that makes them worth following. */
  public static final int GRAINS_PER_CHANGE = 8;

  /** The changes that are followed regardless: a bound improves fast at first. */
  public static final int CHANGES_ON_TRUST = 64;

  /** What one copy of a small answer takes. */
  public static final int INFERENCES_PER_ANSWER = 32;

  /** The answers that show whether copying them outweighs the search. */
  public static final int ANSWERS_BEFORE_VERDICT = 1 << 9;

  /** After so much work a region is kept whatever its answers cost. */
  public static final long MOST_INFERENCES_REDONE = 1 << 22;

  // Devices.

  /** The operations on lanes, about two seconds' worth, after which a GPU repays its start. */
  public static final long WORK_BEFORE_DEVICE = 1L << 33;

  /** The same, for a device that the user has named. */
  public static final long WORK_BEFORE_NAMED_DEVICE = 1L << 22;

  private MultiTuning() {}
}
