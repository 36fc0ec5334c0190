package org.multilog.core.multi;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.multilog.core.analysis.Effects;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.region.AnswerFilter;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.Definition;
import org.multilog.core.region.GoalSnapshot;
import org.multilog.core.region.Limits;
import org.multilog.core.region.Program;
import org.multilog.core.region.ReadSet;
import org.multilog.core.region.Region;
import org.multilog.core.region.SharedGoal;
import org.multilog.core.region.Speculator;
import org.multilog.core.region.schedule.Scheduler;
import org.multilog.core.spi.Effect;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;
import org.multilog.core.tuning.MultiTuning;

/**
 * Opens the regions of one query that sequential machines share.
 *
 * <p>Such a region is as fast as the query's own machine even if it never divides. It loses only
 * the time that it takes to start, and all its time if it falls back. That loss is held to a small
 * share of the query's time.
 */
final class ThreadRegions {
  final MultiMachine machine;
  final Counters counters;

  private final Program program;
  private final Speculator speculator;
  private final Limits limits;
  private final int threads;
  private final Effects effects;

  /** Its regions share these for as long as their predicates stand, and so their compiled goals. */
  private ReadSet readSet;

  private Speculator.@Nullable Session session;
  private long lost;
  private int share = MultiTuning.FIRST_THREAD_SHARE;
  private int open;

  ThreadRegions(
      MultiMachine machine,
      Program program,
      Speculator speculator,
      Limits limits,
      Counters counters) {
    this.machine = machine;
    this.program = program;
    this.speculator = speculator;
    this.limits = limits;
    this.counters = counters;
    threads = machine.threads();
    effects = new Effects(new WithAttributes(machine.changing()));
    readSet = new ReadSet(program);
  }

  /** Whether another region may be risked, in a query that has run for so long . */
  boolean mayRisk(long nanos) {
    return lost <= nanos / share && open < MultiTuning.MOST_THREAD_REGIONS;
  }

  /** A region, or null. It is optional if the engine, and not the user, has asked for it. */
  @Nullable Region open(
      Term goal, Continuation continuation, boolean optional, long mostStructures) {
    long begun = System.nanoTime();
    Extent extent = Extent.of(goal, continuation, effects, machine.changing().terms);
    Region region = null;
    if (extent != null
        && !(optional && extent.isBare())
        && machine.changing().refusalBy(extent.resume()) == null) {
      GoalSnapshot snapshot = GoalSnapshot.of(extent.goal(), mostStructures);
      region = snapshot.obstacle() == null ? start(extent, snapshot, optional) : null;
    }
    // The first one loads the classes.
    lost +=
        counters.get(Count.THREAD_REGIONS) > 1 || region == null ? System.nanoTime() - begun : 0;
    return region;
  }

  private Region start(Extent extent, GoalSnapshot snapshot, boolean optional) {
    if (session == null || !readSet.changed().isEmpty()) {
      readSet = new ReadSet(program);
      session = speculator.open(readSet, new Share(limits, threads));
    }
    SharedGoal goal =
        new SharedGoal(
            snapshot,
            extent.origins(),
            extent.resume().deadAmong(snapshot.variables()),
            extent.isCounted(),
            AnswerFilter.of(extent.resume().criterion(), snapshot.variables()),
            machine.policy().grain(),
            new AtomicLong());
    Scheduler scheduler =
        new Scheduler(
            session.share(goal),
            extent.resume().mayEndEarly(limits.limitsAnswers()),
            threads,
            limits);
    open++;
    counters.add(Count.THREAD_REGIONS, 1);
    return new ThreadRegion(this, extent, goal, scheduler, optional);
  }

  ReadSet readSet() {
    return readSet;
  }

  /** Notes a region whose work is to be done again. Each halves the share. */
  void noteFailure(long nanos) {
    lost += nanos;
    share = Math.min(MultiTuning.LEAST_THREAD_SHARE, 2 * share);
  }

  void ended() {
    open--;
  }

  /**
   * What one of several machines may use. One that needs more leaves its goal to the query's own.
   */
  private record Share(Limits limits, int threads) implements Bounds {
    @Override
    public void poll() {
      limits.poll();
    }

    @Override
    public long memory() {
      return limits.memory() / Math.min(Math.max(2, threads), MultiTuning.MOST_MEMORY_SHARES);
    }
  }

  /** A program in which attributes count as pure, as they do for a machine with its own terms. */
  private record WithAttributes(Program program) implements Program {
    private static final Definition PURE = new Definition.Control(Effect.PURE);

    @Override
    public Definition definition(Functor functor) {
      Definition definition = program.definition(functor);
      return definition.properties().effect() == Effect.ATTRIBUTES ? PURE : definition;
    }

    @Override
    public long version() {
      return program.version();
    }
  }
}
