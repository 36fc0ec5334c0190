package org.multilog.core.multi;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.multilog.core.analysis.Effects;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.region.AnswerFilter;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Globals;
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
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.tuning.MultiTuning;

/**
 * Opens the regions of one query that sequential machines share.
 *
 * <p>Such a region is as fast as the query's own machine even if it never divides. It loses only
 * the time that it takes to start, and all its time if it falls back. No further region starts
 * while that loss is more than a small share of the query's time.
 */
final class ThreadRegions {
  final MultiMachine machine;
  final Counters counters;

  /** Its own, since threads can follow a change that ends a region in lanes. */
  final ChangingState lessons;

  private final Program program;
  private final Globals globals;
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
      Globals globals,
      Speculator speculator,
      Limits limits,
      Counters counters) {
    this.machine = machine;
    this.program = program;
    this.globals = globals;
    lessons = new ChangingState(program);
    this.speculator = speculator;
    this.limits = limits;
    this.counters = counters;
    threads = machine.threads();
    effects = new Effects(new AsMachinesSeeIt(lessons));
    readSet = new ReadSet(present());
  }

  /** Whether another region may be risked, in a query that has run for so long. */
  boolean mayRisk(long nanos) {
    return lost <= nanos / share && open < MultiTuning.MOST_THREAD_REGIONS;
  }

  /** A region, or null. It is optional if the engine, and not the user, has asked for it. */
  @Nullable Region open(
      Term goal, Continuation continuation, boolean optional, long mostStructures) {
    long begun = System.nanoTime();
    Extent extent = Extent.of(goal, continuation, effects, lessons.terms);
    extent = extent == null ? null : shortOfCounter(extent, continuation);
    Region region = null;
    if (extent != null
        && !(optional && extent.isBare() && isBuiltin(goal))
        && lessons.refusalBy(extent.resume()) == null) {
      GoalSnapshot snapshot = GoalSnapshot.of(extent.goal(), mostStructures);
      region = snapshot.obstacle() == null ? start(extent, snapshot, optional) : null;
    }
    // The first one loads the classes.
    lost +=
        counters.get(Count.THREAD_REGIONS) > 1 || region == null ? System.nanoTime() - begun : 0;
    return region;
  }

  /**
   * Leaves out a read of a global variable that only builtins follow, up to a side effect. That is
   * how a counter is kept, and it would change with every answer.
   *
   * <pre>
   * queens(9, _), nb_getval(n, A), B is A + 1, nb_setval(n, B)    % the region is queens(9, _)
   * </pre>
   */
  private Extent shortOfCounter(Extent extent, Continuation continuation) {
    List<Term> goals = extent.goals();
    int kept = goals.size();
    for (int i = kept - 1; i > 0 && goals.get(i) instanceof Struct goal; i--) {
      Definition definition = program.definition(goal.functor());
      if (!(definition instanceof Definition.Native) || !definition.properties().deterministic()) {
        break;
      }
      kept = WithGlobals.isRead(definition) ? i : kept;
    }
    boolean beforeEffect = extent.resume().kind() == Continuation.Kind.GOAL;
    return beforeEffect && kept < goals.size() ? extent.first(kept, continuation) : extent;
  }

  /** Clauses that a side effect follows at once may still be a whole search, by last calls. */
  private boolean isBuiltin(Term goal) {
    return goal instanceof Struct call
        && program.definition(call.functor()) instanceof Definition.Native;
  }

  private Region start(Extent extent, GoalSnapshot snapshot, boolean optional) {
    if (session == null || !readSet.changed().isEmpty()) {
      readSet = new ReadSet(present());
      session = speculator.open(readSet, new Share(limits, threads));
    }
    SharedGoal goal =
        new SharedGoal(
            snapshot,
            new AtomicReference<>(readSet),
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
    // Goals that stand after a region have side effects, which may be on what it reads.
    scheduler.setStepwise(extent.resume().kind() == Continuation.Kind.GOAL);
    open++;
    counters.add(Count.THREAD_REGIONS, 1);
    return new ThreadRegion(this, extent, goal, scheduler, optional);
  }

  /** The program and the global variables as they are now. */
  Program present() {
    return new WithGlobals(program, globals);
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

  /** A program in which it counts as pure to change attributes, and to read a global variable. */
  private record AsMachinesSeeIt(Program program) implements Program {
    private static final Definition PURE = new Definition.Control(Effect.PURE);

    @Override
    public Definition definition(Functor functor) {
      Definition definition = program.definition(functor);
      return definition.properties().effect() == Effect.ATTRIBUTES || WithGlobals.isRead(definition)
          ? PURE
          : definition;
    }

    @Override
    public long version() {
      return program.version();
    }
  }
}
