package org.multilog.core.multi;

import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Backend;
import org.multilog.core.lane.Backends;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.profile.Cause;
import org.multilog.core.profile.Departure;
import org.multilog.core.region.Cluster;
import org.multilog.core.region.Continuation;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.Limits;
import org.multilog.core.region.Program;
import org.multilog.core.region.Region;
import org.multilog.core.term.Term;

/** The multi machine of one query. It decides which goals become regions. */
public final class MultiMachine implements Region.Opener {
  /** Where lanes are recorded, if the query is being drawn. */
  @Nullable EnvironmentTree tree;

  /** Where large regions go, if not to threads. */
  @Nullable Cluster cluster;

  private final Program program;
  private final LaneSettings settings;
  private final Limits limits;
  private final Counters counters;
  private final boolean mayDecline;
  private final Patience patience = new Patience();
  private @Nullable PlanCache cache;
  private @Nullable Planners planners;
  private @Nullable Effects effects;
  private @Nullable Backend backend;
  private @Nullable Tools tools;
  private int open;

  /** A machine that runs an annotated goal only where that pays, if it may decline. */
  public MultiMachine(
      Program program,
      LaneSettings settings,
      Limits limits,
      Counters counters,
      boolean mayDecline) {
    this.program = program;
    this.settings = settings;
    this.limits = limits;
    this.counters = counters;
    this.mayDecline = mayDecline;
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

  @Override
  public @Nullable Region open(Term goal, Continuation continuation, Reason reason) {
    boolean optional = reason == Reason.BUSY;
    if (((optional || mayDecline) && patience.isQuiet())
        || (optional && patience.isTooEarly(continuation, limits))) {
      return null;
    }
    patience.begin();
    Region region = null;
    try {
      region = start(goal, continuation, optional);
    } catch (StackOverflowError cyclic) {
      // A goal that is its own part is for the sequential machine to refuse.
      fellBack();
    }
    if (region == null) {
      patience.learn(0);
    }
    return region;
  }

  /** A profile and a cluster are asked for in order to see lanes run. */
  @Override
  public boolean awaitsFirstAnswer() {
    return mayDecline
        && cluster == null
        && counters.profile() == null
        && patience.awaitsFirstAnswer();
  }

  /** The other machine is one of many that run at once, so it gets no threads of its own. */
  @Override
  public Region.Opener fork(Limits own) {
    LaneSettings alone =
        new LaneSettings(settings.backend(), settings.device(), settings.width(), 1);
    return new MultiMachine(program, alone, own, counters, mayDecline);
  }

  private @Nullable Region start(Term goal, Continuation continuation, boolean optional) {
    if (effects == null) {
      effects = new Effects(program);
    }
    Departures departures = new Departures(counters, effects);
    Extent extent = choose(goal, continuation, optional, effects, departures);
    if (extent == null) {
      return null;
    }
    Planners.Start begun = planners().start(extent);
    if (begun == null) {
      departures.declined(goal, continuation, Cause.COMPLEX_TERMS);
      return null;
    }
    if (backend == null) {
      backend = Backends.named(settings.backend());
    }
    int width = settings.width() == LaneSettings.CHOSEN ? backend.width() : settings.width();
    long trust = trust(extent, optional, effects);
    Job job =
        new Job(
            begun.planner(),
            backend,
            settings,
            limits,
            counters,
            width,
            extent.isCounted(),
            optional,
            trust);
    if (tools == null) {
      tools = new Tools(job);
    }
    counters.ranOn(backend.name());
    counters.add(Count.REGIONS, 1);
    if (open++ == 0) {
      counters.startEstimate();
    }
    return new Search(this, job, tools, extent, begun.entry(), departures);
  }

  private Planners planners() {
    if (planners == null) {
      planners = new Planners(program, counters.profile(), cache);
    }
    return planners;
  }

  /** The region for a goal, or null if there can be none or the engine would not choose it. */
  private static @Nullable Extent choose(
      Term goal,
      Continuation continuation,
      boolean optional,
      Effects effects,
      Departures departures) {
    if (optional && (effects.of(goal) & Effects.BRANCHES) != 0) {
      departures.declined(goal, continuation, Cause.BRANCHES);
      return null;
    }
    Extent extent = Extent.of(goal, continuation, effects);
    if (extent == null) {
      departures.refused(goal, continuation);
    } else if (optional && extent.isBare()) {
      departures.stopped(extent, Departure.REFUSED, 1);
      return null;
    } else if (optional && (effects.of(extent.goal()) & Effects.BRANCHES) != 0) {
      departures.declined(goal, continuation, Cause.BRANCHES);
      return null;
    }
    return extent;
  }

  private long trust(Extent extent, boolean optional, Effects effects) {
    if (optional) {
      return Extent.takesEveryAnswer(extent.resume(), limits)
          ? Payoff.SOME_TRUST
          : Payoff.LITTLE_TRUST;
    }
    boolean doubtful = mayDecline && (effects.of(extent.goal()) & Effects.BRANCHES) != 0;
    return doubtful ? Payoff.LITTLE_TRUST : Payoff.FULL_TRUST;
  }

  /** Notes that a region has ended with so many lanes, and whether it had no answer left. */
  void ended(long lanes, boolean finished) {
    if (finished) {
      planners().finished();
    }
    if (--open == 0 && tools != null) {
      counters.endEstimate();
      tools.pool.forgetAll();
    }
    patience.learn(lanes);
  }

  /** Learns from a region that has given up, and drops the plans that it has piled up. */
  void fellBack() {
    planners().drop();
    patience.keepQuiet();
  }

  @Override
  public void close() {
    if (planners != null) {
      planners.close();
    }
    if (tools != null) {
      tools.close();
      tools = null;
    }
  }
}
