package org.multilog.core.multi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.lane.SimdBackend;
import org.multilog.core.multi.tree.ArrayPool;
import org.multilog.core.multi.tree.EnvironmentTree;
import org.multilog.core.multi.worker.Job;
import org.multilog.core.multi.worker.ThreadResources;
import org.multilog.core.multi.worker.Worker;
import org.multilog.core.plan.Planner;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.profile.Cause;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.Limits;
import org.multilog.core.region.Program;
import org.multilog.core.term.Bounds;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.term.Watch;

/**
 * The states that the first lanes of a goal come to, if all of it is one region. It is the same on
 * every run, since it has one thread and looks at no clock.
 *
 * @param lanes those that came to each state, in the order in which the states were reached
 * @param finished whether the search came to its end
 * @param failure what ended it instead: a {@link TooComplex} or an error of the program
 */
public record PlanSurvey(
    Planner planner, Map<State, Long> lanes, boolean finished, @Nullable RuntimeException failure) {
  /** More lanes or states than these would say little more, and take long to read. */
  private static final int MOST_LANES = 1 << 17;

  private static final int MOST_STATES = 100;

  public static PlanSurvey of(Term goal, Program program, LaneSettings settings, Limits limits) {
    Planner planner = new Planner(program, settings.without(), null);
    LaneBackend backend = new SimdBackend();
    Job job =
        new Job(
            planner,
            backend,
            settings.withThreads(1),
            limits,
            new Counters(),
            backend.width(),
            false);
    Map<State, Long> lanes = new LinkedHashMap<>();
    Bounds outer = Watch.enter(limits);
    ThreadResources resources = new ThreadResources(job);
    try {
      Worker worker =
          new Worker(job, new EnvironmentTree(), new Heap(planner.constants()), resources);
      worker.observer =
          (source, level, same) ->
              Stream.of(level.subsets)
                  .forEach(subset -> lanes.merge(subset.state, (long) subset.size, Long::sum));
      worker.start(planner.enter(Struct.of("call", goal), false, Collections.singletonList(null)));
      while (!worker.isFinished()
          && worker.tally.environments < MOST_LANES
          && lanes.size() < MOST_STATES) {
        worker.step();
        worker.answers.clear();
      }
      return new PlanSurvey(planner, lanes, worker.isFinished(), null);
    } catch (TooComplex | PrologError failure) {
      return new PlanSurvey(planner, lanes, false, failure);
    } catch (ArrayPool.Exhausted full) {
      return new PlanSurvey(planner, lanes, false, new TooComplex(Cause.MEMORY, null));
    } finally {
      resources.close();
      Watch.enter(outer);
    }
  }
}
