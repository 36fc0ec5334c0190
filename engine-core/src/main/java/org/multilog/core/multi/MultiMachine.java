package org.multilog.core.multi;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.analysis.Effects;
import org.multilog.core.lane.Backends;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.multi.policy.Measurement;
import org.multilog.core.multi.policy.TimeBudget;
import org.multilog.core.multi.worker.Job;
import org.multilog.core.multi.worker.RegionStart;
import org.multilog.core.multi.worker.ThreadResources;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.profile.Cause;
import org.multilog.core.profile.Departure;
import org.multilog.core.region.AnswerFilter;
import org.multilog.core.region.Cluster;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.Criterion;
import org.multilog.core.region.Globals;
import org.multilog.core.region.GoalSnapshot;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.Limits;
import org.multilog.core.region.Program;
import org.multilog.core.region.Region;
import org.multilog.core.region.RegionPolicy;
import org.multilog.core.region.Speculator;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;
import org.multilog.core.tuning.MultiTuning;

/** The multi machine of one query. It decides which goals become regions. */
public final class MultiMachine implements Region.Opener {

  /** Where lanes are recorded, if the query is being drawn. */
  @Nullable TreeRecorder recorder;

  /** Where large regions go, if not to threads. */
  @Nullable Cluster cluster;

  private final Program program;
  private final LaneSettings settings;
  private final Limits limits;
  private final Counters counters;
  private final boolean hasSpareCore;
  private RegionPolicy policy = RegionPolicy.DEFAULT;
  private @Nullable Speculator speculator;
  private boolean mayDecline;
  private @Nullable TimeBudget budget;
  private @Nullable PlanCache cache;
  private @Nullable Planners planners;
  private @Nullable ChangingState changing;
  private @Nullable Effects effects;
  private @Nullable FallbackProfiler profiler;
  private @Nullable LaneBackend backend;
  private @Nullable ThreadResources resources;
  private @Nullable ThreadRegions threadRegions;

  /** The region whose lanes run beside the sequential machine. There is at most one. */
  private @Nullable LaneRegion racing;

  private long lastProgress = System.nanoTime();
  private long repeatedWork;
  private long lanesSeen;
  private int open;

  /** A machine that runs every region that it is offered in lanes, whether or not they pay. */
  public MultiMachine(Program program, LaneSettings settings, Limits limits, Counters counters) {
    this.program = program;
    this.settings = settings;
    this.limits = limits;
    this.counters = counters;
    hasSpareCore = settings.threads() > 1 && Runtime.getRuntime().availableProcessors() > 1;
  }

  /**
   * This machine, measuring busy regions against sequential machines, and annotated ones if asked.
   */
  public MultiMachine measuring(Speculator rival, RegionPolicy wanted, boolean annotatedToo) {
    speculator = rival;
    policy = wanted;
    mayDecline = annotatedToo && settings.width() != LaneSettings.ALL;
    return this;
  }

  /** This machine, giving its large regions to a cluster if there is one. */
  public MultiMachine on(@Nullable Cluster wanted) {
    cluster = wanted;
    return this;
  }

  /** This machine, sharing plans with the other queries on its program. */
  public MultiMachine sharing(PlanCache wanted) {
    cache = wanted;
    return this;
  }

  /** The other machine is one of many that run at once, so it gets no threads of its own. */
  @Override
  public Region.Opener fork(Limits own) {
    MultiMachine fork = new MultiMachine(program, settings.withThreads(1), own, counters);
    fork.speculator = speculator;
    fork.policy = policy;
    fork.mayDecline = mayDecline;
    fork.budget = budget();
    return fork;
  }

  @Override
  public RegionPolicy policy() {
    return policy;
  }

  @Override
  public int threads() {
    return settings.threads();
  }

  @Override
  public void noteThreads(int count) {
    counters.raise(Count.THREADS, count);
    if (counters.get(Count.ENVIRONMENTS) == 0) {
      counters.ranOn(LaneSettings.THREADS);
    }
  }

  @Override
  public boolean mayDecline() {
    return mayDecline && !startsSlowly();
  }

  @Override
  public void noteProgress(long inferences) {
    long now = System.nanoTime();
    budget()
        .noteSequential(
            Math.max(0, Math.min(now - lastProgress, MultiTuning.LONGEST_NANOS_PER_NOTE)),
            inferences);
    lastProgress = now;
    repeatedWork = Math.max(0, repeatedWork - inferences);
    if (racing != null) {
      racing.watch();
    }
  }

  /** Notes time that the sequential machine has spent waiting for lanes. */
  void noteWait(long nanos) {
    lastProgress += nanos;
  }

  /** Small annotated goals leave most of the trust to the search around them. */
  @Override
  public boolean takes(Reason reason) {
    if (usesThreads(reason)) {
      return reason == Reason.UNCLAIMED
          ? takesThreads()
          : reason != Reason.BUSY && repeatedWork <= MultiTuning.MOST_REPEATED_WORK;
    }
    if (!isMeasured(reason)) {
      return repeatedWork <= MultiTuning.MOST_REPEATED_WORK && reason != Reason.BUSY;
    }
    TimeBudget time = budget();
    return racing == null
        && (reason == Reason.BUSY
            ? time.sequentialNanos() >= policy.waitNanos() && time.surplus() > time.trust / 32
            : time.surplus() >= time.grownTrust() - time.trust / 4);
  }

  @Override
  public boolean usesThreads(Reason reason) {
    return reason == Reason.UNCLAIMED || hasNoLanes();
  }

  @Override
  public void noteGlobals(Globals globals) {
    if (speculator != null) {
      threadRegions = new ThreadRegions(this, program, globals, speculator, limits, counters);
    }
  }

  /** Whether lanes are running beside the query's own machine. */
  boolean lanesHaveTurn() {
    return racing != null && !racing.isSuspended();
  }

  private boolean hasNoLanes() {
    return settings.backend().equals(LaneSettings.THREADS);
  }

  /** Under {@code auto}, threads get a core that the lanes have had their chance to use. */
  private boolean takesThreads() {
    long nanos = budget().sequentialNanos();
    if (speculator == null
        || (threadRegions != null
            && !threadRegions.mayRisk(
                policy.waitNanos() == 0 ? nanos + policy.trustNanos() : nanos))) {
      return false;
    }
    if (hasNoLanes()) {
      return true;
    }
    int trusts =
        racing == null ? MultiTuning.TRUSTS_BEFORE_THREADS : MultiTuning.TRUSTS_FOR_A_TRIAL;
    return nanos >= trusts * policy.trustNanos()
        && (!lanesHaveTurn() || settings.threads() > 2)
        && settings.backend().equals("auto")
        && !startsSlowly()
        && hasSpareCore;
  }

  @Override
  public long busyInferences() {
    return Math.max(policy.busyInferences(), budget().leastInferences());
  }

  @Override
  public long mostHeadStart() {
    return budget().inferencesIn(policy.trustNanos());
  }

  private boolean isMeasured(Reason reason) {
    return speculator != null
        && (reason == Reason.BUSY || (reason == Reason.ANNOTATED && mayDecline));
  }

  @Override
  public void noteKept(@Nullable Origin clause, Region.Objection why) {
    if (counters.profile() != null) {
      profiler().kept(clause, why);
    }
  }

  @Override
  public @Nullable Region open(Term goal, Continuation continuation, Reason reason) {
    if (usesThreads(reason)) {
      return openOnThreads(goal, continuation, reason == Reason.UNCLAIMED);
    }
    Measurement measurement = isMeasured(reason) ? measure(continuation, reason) : null;

    Region region = null;
    long scanned = effects().scanned();
    try {
      region = start(goal, continuation, reason, measurement);
    } catch (TooComplex unfit) {
      profiler().declined(continuation, Cause.COMPLEX_TERMS);
    }
    repeatedWork += Math.max(0, effects().scanned() - scanned - MultiTuning.SMALL_GOAL);
    if (measurement != null) {
      noteWait(measurement.chargeWait());
    }
    return region;
  }

  private @Nullable Region openOnThreads(Term goal, Continuation continuation, boolean optional) {
    if (threadRegions == null) {
      return null;
    }
    long affordable =
        optional
            ? budget().sequentialNanos()
                / MultiTuning.FIRST_THREAD_SHARE
                / MultiTuning.NANOS_PER_STRUCTURE
            : MultiTuning.MOST_REPEATED_WORK;
    Region region =
        threadRegions.open(
            goal, continuation, optional, Math.max(MultiTuning.SMALL_GOAL, affordable));
    if (!optional) {
      repeatedWork +=
          Math.max(0, (region == null ? 0 : region.snapshot().size()) - MultiTuning.SMALL_GOAL);
    }
    return region;
  }

  private Measurement measure(Continuation continuation, Reason reason) {
    TimeBudget time = budget();
    return new Measurement(
        time,
        Objects.requireNonNull(speculator),
        Measurement.Cores.available(settings.threads()),
        continuation.mayEndEarly(limits.limitsAnswers()),
        reason == Reason.ANNOTATED ? MultiTuning.TRUST_FOR_ANNOTATED * time.trust : 0);
  }

  private @Nullable Region start(
      Term goal, Continuation continuation, Reason reason, @Nullable Measurement measurement) {
    Extent extent = Extent.of(goal, continuation, effects(), changing().terms);
    if (extent == null) {
      profiler().refused(goal, continuation);
      return null;
    }
    if (reason == Reason.BUSY && extent.isBare()) {
      profiler().stopped(extent, Departure.REFUSED, 1);
      return null;
    }
    Cause refusal = changing().refusalBy(extent.resume());
    if (refusal != null) {
      profiler().declined(continuation, refusal);
      return null;
    }
    // A device and a cluster give all answers, in step with the host.
    Criterion criterion =
        cluster == null && Backends.runsOnHost(settings.backend())
            ? extent.resume().criterion()
            : null;
    if (criterion != null && criterion.key() instanceof Var) {
      extent = extent.ranked(criterion);
    }
    long affordable =
        measurement == null
            ? MultiTuning.MOST_REPEATED_WORK
            : Math.max(budget().surplus(), budget().trust) / MultiTuning.NANOS_PER_STRUCTURE;
    GoalSnapshot snapshot =
        GoalSnapshot.of(extent.goal(), Math.max(MultiTuning.SMALL_GOAL, affordable));
    repeatedWork += Math.max(0, snapshot.size() - MultiTuning.SMALL_GOAL);
    GoalSnapshot.Obstacle obstacle = snapshot.obstacle();
    if (obstacle != null || snapshot.constraints() != Atom.NIL) {
      profiler()
          .declined(
              continuation,
              obstacle == null ? Cause.ATTRIBUTED_VARIABLE : FallbackProfiler.causeOf(obstacle));
      return null;
    }
    RegionStart start = planners().start(extent, snapshot.goal(), measurement != null && open > 0);
    repeatedWork += planners().takeOutdatedWork();
    if (measurement == null) {
      start.exit();
    }
    if (backend == null) {
      backend = Backends.named(settings.backend());
    }
    int width = settings.width() == LaneSettings.CHOSEN ? backend.width() : settings.width();
    Job job =
        new Job(
            start.planner,
            backend,
            settings,
            limits,
            counters,
            width,
            extent.isCounted(),
            measurement,
            AnswerFilter.of(criterion, snapshot.variables()));
    boolean mayRace = measurement != null && !startsSlowly();
    if (resources == null && !mayRace) {
      resources = new ThreadResources(job);
    }
    if (counters.get(Count.SHARED_INFERENCES) == 0) {
      counters.ranOn(backend.name());
    }
    counters.add(Count.REGIONS, 1);
    if (open++ == 0) {
      counters.startEstimate();
    }
    return new LaneRegion(this, job, extent, snapshot, start, mayRace ? null : resources);
  }

  private boolean startsSlowly() {
    return cluster != null
        || counters.profile() != null
        || !Backends.runsOnHost(settings.backend());
  }

  private TimeBudget budget() {
    if (budget == null) {
      long trust = policy.trustNanos() * (startsSlowly() ? MultiTuning.TRUST_FOR_SLOW_STARTS : 1);
      budget = new TimeBudget(trust, startsSlowly() || policy.waitNanos() == 0);
    }
    return budget;
  }

  private Planners planners() {
    if (planners == null) {
      planners = new Planners(program, settings.without(), counters.profile(), cache);
    }
    return planners;
  }

  ChangingState changing() {
    if (changing == null) {
      changing = new ChangingState(program);
    }
    return changing;
  }

  private Effects effects() {
    if (effects == null) {
      effects = new Effects(changing());
    }
    return effects;
  }

  FallbackProfiler profiler() {
    if (profiler == null) {
      profiler = new FallbackProfiler(counters.profile(), changing());
    }
    return profiler;
  }

  void beginRace(LaneRegion search) {
    stopRace();
    racing = search;
  }

  void stopRace() {
    if (racing != null) {
      racing.stop();
    }
  }

  void endRace(LaneRegion search) {
    racing = racing == search ? null : racing;
  }

  /** Notes that a region has ended, and whether it had no answer left. */
  void ended(LaneRegion search, boolean finished) {
    endRace(search);
    if (finished) {
      planners().finished();
    } else if (search.hasPiledUpPlans()) {
      planners().drop();
    }
    long lanes = counters.get(Count.ENVIRONMENTS);
    repeatedWork = Math.max(0, repeatedWork - (lanes - lanesSeen));
    lanesSeen = lanes;
    if (--open == 0) {
      counters.endEstimate();
      if (resources != null) {
        resources.pool.forgetAll();
      }
    }
  }

  @Override
  public void close() {
    stopRace();
    if (planners != null) {
      planners.close();
    }
    if (resources != null) {
      resources.close();
      resources = null;
    }
  }
}
