package org.multilog.core.multi.device;

import java.util.HashMap;
import java.util.Map;
import org.multilog.core.lane.DeviceCount;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Route;
import org.multilog.core.lane.Stage;
import org.multilog.core.multi.tree.ArrayPool;
import org.multilog.core.multi.tree.ColumnBuilder;
import org.multilog.core.plan.Planner;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.Plan;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Step.Kind;

/** Shows the states, plans and links of a planner to a back end, as stages, work and routes. */
final class StageGraph {
  private final Planner planner;
  private final Map<State, Stage> stages = new HashMap<>();
  private final Map<Plan, Stage.Work> works = new HashMap<>();
  private final Map<Exit.Link, Route> routes = new HashMap<>();

  StageGraph(Planner planner) {
    this.planner = planner;
  }

  /** The lane that enters a region. */
  DeviceCount.Root root(Exit entry) {
    Exit.Link link = planner.link(entry);
    Heap heap = new Heap(planner.constants());
    int[] cells =
        new ColumnBuilder(new ArrayPool(Long.MAX_VALUE), heap)
            .makeOne(link, new int[][] {{0}}, 0, 0);
    return new DeviceCount.Root(stage(link.target()), cells, heap);
  }

  private Stage stage(State state) {
    return stages.computeIfAbsent(state, StateStage::new);
  }

  private final class StateStage implements Stage {
    private final State state;

    StateStage(State state) {
      this.state = state;
    }

    @Override
    public Role role() {
      Kind kind = state.head().kind();
      if (kind == Kind.ANSWER) {
        return Role.ANSWER;
      }
      // A scope is decided by the first of its lanes, so it needs them in order.
      boolean ordered = state.depth() > 0 || kind.waits();
      return ordered || kind == Kind.EACH || kind == Kind.CLOSURE ? Role.HOST : Role.WORK;
    }

    @Override
    public int columns() {
      return state.columns();
    }

    @Override
    public boolean refers() {
      for (int column = 0; column < state.columns(); column++) {
        if (state.refers(column)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public Work work(int lanes) {
      Plan plan = planner.plan(state);
      state.noteLanes(lanes);
      return works.computeIfAbsent(plan, PlanWork::new);
    }
  }

  private final class PlanWork implements Stage.Work {
    private final Plan plan;

    PlanWork(Plan plan) {
      this.plan = plan;
    }

    @Override
    public LaneProgram program() {
      return plan.program();
    }

    @Override
    public int exits() {
      return plan.exits().size();
    }

    @Override
    public int[] exitRegisters() {
      return plan.exitRegisters();
    }

    @Override
    public int countRegister() {
      return plan.countRegister() == Plan.NO_RANGE ? NO_RANGE : plan.countRegister();
    }

    @Override
    public Route route(int exit) {
      return routes.computeIfAbsent(
          planner.link(plan.exits().get(exit)),
          link -> RouteWriter.write(link, stage(link.target())));
    }
  }
}
