package org.multilog.core.multi.device;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.DeviceSearch;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Route;
import org.multilog.core.lane.Stage;
import org.multilog.core.multi.tree.ArrayPool;
import org.multilog.core.multi.tree.ColumnBuilder;
import org.multilog.core.multi.tree.Subset;
import org.multilog.core.plan.Planner;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.Plan;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Shows the states, plans and links of a planner to a back end, as stages, work and routes. */
final class StageGraph {
  private final Planner planner;
  private final Map<State, Stage> stages = new HashMap<>();
  private final Map<Plan, Stage.Work> works = new HashMap<>();
  private final Map<Exit.Link, Route> routes = new HashMap<>();

  /** Holds the terms of one answer at a time. */
  private final Heap answerHeap;

  private final boolean fixed;
  private boolean closed;

  /**
   * Makes a graph. If it is fixed, a stage keeps its first work and routes when the planner finds
   * better ones, so that a path means the same in each traversal.
   */
  StageGraph(Planner planner, boolean fixed) {
    this.planner = planner;
    this.fixed = fixed;
    answerHeap = new Heap(planner.constants());
  }

  /** The values of the region's variables in an answer. */
  Term[] values(DeviceSearch.Answer answer) {
    State state = ((StateStage) answer.stage()).state;
    int[] words = answer.words();
    answerHeap.truncate(0);
    answerHeap.allocate(words.length);
    System.arraycopy(words, 0, answerHeap.words(), 0, words.length);
    int[][] columns = new int[state.columns()][1];
    for (int column = 0; column < columns.length; column++) {
      columns[column][0] = words[answer.firstCell() + column];
    }
    Term goal = new Subset(state, columns, 1).head(0, answerHeap);
    return planner.history().unfold(((Struct) goal).args());
  }

  /** Keeps a device's thread from the planner, which its next region may want for itself. */
  synchronized void close() {
    closed = true;
  }

  private void requireOpen() {
    if (closed) {
      throw new TooComplex();
    }
  }

  /** The lane that enters a region. */
  DeviceSearch.Root root(Exit entry) {
    Exit.Link link = planner.link(entry);
    Heap heap = new Heap(planner.constants());
    int[] cells =
        new ColumnBuilder(new ArrayPool(Long.MAX_VALUE), heap)
            .makeOne(link, new int[][] {{0}}, 0, 0);
    return new DeviceSearch.Root(stage(link.target()), cells, heap);
  }

  private Stage stage(State state) {
    return stages.computeIfAbsent(state, StateStage::new);
  }

  private final class StateStage implements Stage {
    private final State state;
    private @Nullable Work work;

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
    public boolean refers(int column) {
      return state.refers(column);
    }

    @Override
    public Work work(int lanes) {
      synchronized (StageGraph.this) {
        requireOpen();
        if (work == null || !fixed) {
          work = works.computeIfAbsent(planner.plan(state), PlanWork::new);
        }
        state.noteLanes(lanes);
        return work;
      }
    }
  }

  private final class PlanWork implements Stage.Work {
    private final Plan plan;
    private final @Nullable Route[] taken;

    PlanWork(Plan plan) {
      this.plan = plan;
      taken = new Route[plan.exits().size()];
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
      synchronized (StageGraph.this) {
        requireOpen();
        Route route = taken[exit];
        if (route == null || !fixed) {
          route =
              routes.computeIfAbsent(
                  planner.link(plan.exits().get(exit)),
                  link -> RouteWriter.write(link, stage(link.target())));
          taken[exit] = route;
        }
        return route;
      }
    }
  }
}
