package org.multilog.opencl;

import java.util.ArrayList;
import java.util.List;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.DeviceSearch;
import org.multilog.core.lane.DeviceSearch.Progress;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Route;
import org.multilog.core.lane.Stage;

/**
 * The search of the self-test, which takes every kernel that grows the tree.
 *
 * <pre>
 * between(0, 149, X), ( X /\ 1 =:= 1, Y = X ; X /\ 2 =:= 2, Y is X + 1000 )
 * </pre>
 */
final class SampleSearch {
  private static final int RANGE = 150;
  private static final int OFFSET = 1000;
  private static final int X = LaneProgram.FIRST_INPUT;

  /** Many times the steps that a device takes if it counts children rightly. */
  private static final int MOST_STEPS = 100;

  /** A stage of one column, whose children follow from that column with no computation. */
  private record Step(int exitRegister, int countRegister, List<Route> routes)
      implements Stage, Stage.Work {
    private static final LaneProgram NOTHING = new LaneProgram(1, 0, List.of(), List.of());

    @Override
    public Role role() {
      return routes.isEmpty() ? Role.ANSWER : Role.WORK;
    }

    @Override
    public int columns() {
      return 1;
    }

    @Override
    public boolean refers(int column) {
      return false;
    }

    @Override
    public Work work(int lanes) {
      return this;
    }

    @Override
    public LaneProgram program() {
      return NOTHING;
    }

    @Override
    public int exits() {
      return routes.size();
    }

    @Override
    public int[] exitRegisters() {
      return new int[] {exitRegister};
    }

    @Override
    public Route route(int exit) {
      return routes.get(exit);
    }
  }

  private SampleSearch() {}

  /** Whether a device gives the right answers in the right order. */
  static boolean isRightOn(Queue queue) {
    List<Integer> expected = new ArrayList<>();
    for (int x = 0; x < RANGE; x++) {
      for (int exit = 0; exit < 2; exit++) {
        if ((x >> exit & 1) == 1) {
          expected.add(x + exit * OFFSET);
        }
      }
    }
    DeviceSearch.Request request =
        new DeviceSearch.Request(
            root(), DeviceSearch.Demand.ALL, 0, Long.MAX_VALUE, Long.MAX_VALUE);
    OpenClSearch search = new OpenClSearch(queue, Launcher.NEVER, request);
    Progress progress = Progress.RUNNING;
    for (int step = 0; step < MOST_STEPS && progress == Progress.RUNNING; step++) {
      progress = search.advance();
    }
    return expected.equals(
        search.takeAnswers().stream().map(answer -> answer.words()[answer.firstCell()]).toList());
  }

  private static DeviceSearch.Root root() {
    Stage answer = new Step(LaneProgram.ZERO, Stage.Work.NO_RANGE, List.of());
    List<Route> branches =
        List.of(route(answer, Route.Kind.COPY, X, 0), route(answer, Route.Kind.COPY, X, OFFSET));
    Stage choice = new Step(X, Stage.Work.NO_RANGE, branches);
    Route values = route(choice, Route.Kind.COPY_RANGED, LaneProgram.ZERO, 0);
    Stage range = new Step(LaneProgram.ZERO, X, List.of(values));
    return new DeviceSearch.Root(range, new int[] {RANGE}, new Heap(new Constants()));
  }

  private static Route route(Stage target, Route.Kind kind, int register, int constant) {
    return new Route(target, 0, List.of(new Route.Move(kind, 0, register, constant)));
  }
}
