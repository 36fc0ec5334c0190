package org.multilog.core.multi.worker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.multilog.core.multi.rows.PartProgram;
import org.multilog.core.multi.rows.RowWriter;
import org.multilog.core.multi.tree.ColumnBuilder;
import org.multilog.core.multi.tree.EnvironmentTree;
import org.multilog.core.multi.tree.NStream;
import org.multilog.core.multi.tree.Picks;
import org.multilog.core.multi.tree.Subset;
import org.multilog.core.plan.state.Exit.Link;
import org.multilog.core.plan.state.Instance;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Step;
import org.multilog.core.plan.state.Step.Kind;
import org.multilog.core.region.Part;

/**
 * Empties a worker's frontier into rows, in Prolog's order. A lane that cannot travel, as in a
 * scope, advances here until its descendants can.
 */
public final class FrontierExporter {
  private static final int FIRST_LOOK = 16;

  public final List<Part.Row> rows = new ArrayList<>();

  private final Worker worker;
  private final EnvironmentTree tree;
  private final PartProgram program;
  private final int width;
  private final boolean local;
  private final Picks picks = new Picks();
  private final Map<State, RowWriter> writers = new HashMap<>();
  private final Map<State, Boolean> travelling = new HashMap<>();

  /** As for a {@link RowWriter}, the lanes are local unless they are those of a part. */
  public FrontierExporter(Worker worker, PartProgram program, int width, boolean local) {
    this.local = local;
    this.worker = worker;
    this.program = program;
    this.width = width;
    tree = worker.tree;
  }

  /** Deals with the first lanes of the frontier, which must not be empty. */
  public void step() {
    NStream top = tree.top();
    int range = top.rangeAhead(picks);
    if (top.isDone()) {
      tree.popIfDone(worker.pool);
      return;
    }
    picks.restart(1);
    top.fork().pick(picks);
    int exit = picks.exits[0];
    int row = picks.rows[0];
    int position = range > 0 ? picks.positions[0] : 0;
    Link link = worker.planner.link(top.expanded.exits[exit]);
    State state = link.target();
    // A join goes back as its goal, but the first is opened: or else no part would ever get past
    // it.
    boolean wholeJoin = range > 0 && position == 0 && !rows.isEmpty() && isJoin(state);
    if (!wholeJoin && !travels(state)) {
      advance(range > 0 && state.depth() == 0 ? Math.min(range, width) : staying(top));
      return;
    }
    RowWriter writer =
        writers.computeIfAbsent(
            state, unseen -> new RowWriter(state, program, worker.planner.history(), local));
    worker.heap.truncate(tree.heapMark());
    int[][] registers = top.expanded.registers[exit];
    Instance first = lane(link, registers, row, position);
    rows.add(
        range < 2 || wholeJoin
            ? writer.row(first)
            : writer.range(first, lane(link, registers, row, position + 1), range));
    picks.restart(1);
    if (range > 1) {
      top.skipRange(range - 1);
    }
    top.pick(picks);
  }

  private boolean isJoin(State state) {
    return state.head().kind() == Kind.ROW
        && !Step.skipsClauses(state.head().term())
        && RowWriter.canWrite(state, 1, program);
  }

  private boolean travels(State state) {
    return travelling.computeIfAbsent(state, unseen -> RowWriter.canWrite(state, 0, program));
  }

  /** The number of children before the first that travels, or 0 if a whole level has none. */
  private int staying(NStream top) {
    NStream ahead = top.fork();
    int seen = 0;
    while (seen < width && !ahead.isDone()) {
      picks.restart(Math.max(FIRST_LOOK, seen));
      ahead.pick(picks);
      for (int i = 0; i < picks.size; i++) {
        if (travels(worker.planner.link(top.expanded.exits[picks.exits[i]]).target())) {
          return seen + i;
        }
      }
      seen += picks.size;
    }
    return 0;
  }

  private void advance(int children) {
    if (children > 0) {
      tree.isolate(children, worker.pool);
    }
    worker.advanceLevel();
  }

  private Instance lane(Link link, int[][] registers, int row, int position) {
    int[] cells =
        new ColumnBuilder(worker.pool, worker.heap).makeOne(link, registers, row, position);
    int[][] columns = new int[cells.length][];
    Arrays.setAll(columns, column -> new int[] {cells[column]});
    return new Subset(link.target(), columns, 1).instance(0, worker.heap);
  }
}
