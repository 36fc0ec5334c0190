package org.multilog.core.fd.lanes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.multilog.core.fd.search.AnswerSource;
import org.multilog.core.fd.search.Heuristic.Selection;
import org.multilog.core.fd.search.Problem;
import org.multilog.core.fd.solver.Space;
import org.multilog.core.lane.Backends;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.term.Watch;

/**
 * Labels from left to right with a node in each lane. A stack holds the open nodes, the earliest on
 * top. A step replaces the top ones by their children, which a {@link Sweep} propagates together.
 *
 * <p>Lanes prune less than the flat solver, which cannot change the order of {@code leftmost}. The
 * flat solver has the last word on each leaf, so the answers are the same too.
 */
public final class LaneSearch implements AnswerSource {
  /** Wider levels gain nothing, since each lane holds every variable. */
  private static final int WIDEST = 1 << 12;

  /** Propagation may stop early, and one that only creeps is better ended by branching. */
  private static final int MOST_SWEEPS = 32;

  private final Space root;
  private final Problem problem;
  private final int[] variables;

  /** The labelled variables come first. So many columns are theirs. */
  private final int labelledColumns;

  private final int columns;
  private final LaneProgram sweep;
  private final LaneBackend.Runner runner;
  private final Counters counters;
  private final Heap heap = new Heap(new Constants());
  private final int widest;
  private final int[][] inputs;
  private final int[][] outputs;

  /** The first levels are narrow, so that a near answer comes early. */
  private int width = 2;

  /** A row of bounds for each node. */
  private int[] stack;

  private int top;

  private LaneSearch(
      Space root,
      Problem problem,
      int[] variables,
      LaneProgram sweep,
      LaneSettings settings,
      Counters counters) {
    this.root = root;
    this.problem = problem;
    this.variables = variables;
    this.labelledColumns = 2 * open(root, problem.labelled()).length;
    this.columns = 2 * variables.length;
    this.sweep = sweep;
    this.counters = counters;
    LaneBackend backend = Backends.named(settings.backend());
    int wanted = settings.width() == LaneSettings.CHOSEN ? backend.width() : settings.width();
    this.widest = Math.max(2, Math.min(wanted, WIDEST));
    Watch.require(2L * Integer.BYTES * columns * widest);
    this.inputs = new int[columns][widest];
    this.outputs = new int[columns + 2][widest];
    this.stack = new int[columns];
    for (int variable : variables) {
      stack[top++] = (int) root.min(variable);
      stack[top++] = (int) root.max(variable);
    }
    this.runner = backend.open(settings.device(), counters);
    counters.ranOn(backend.name());
  }

  /**
   * Null unless the settings name a back end for lanes, and the problem has a lane form.
   *
   * @param root consistent, and with nothing left to propagate
   */
  public static @Nullable LaneSearch of(
      Space root, Problem problem, LaneSettings settings, Counters counters) {
    boolean named =
        !settings.backend().equals("auto") && !settings.backend().equals(LaneSettings.THREADS);
    if (!named || problem.heuristic().selection() != Selection.LEFTMOST) {
      return null;
    }
    int[] variables = open(root, problem.labelled(), root.variables());
    LaneProgram sweep =
        open(root, problem.labelled()).length == 0 ? null : Sweep.of(root, variables);
    return sweep == null
        ? null
        : new LaneSearch(root, problem, variables, sweep, settings, counters);
  }

  @Override
  public long @Nullable [] next() {
    while (top > 0) {
      Watch.poll();
      if (firstOpenColumn(top - columns) < labelledColumns) {
        push(propagate(expand()));
        width = Math.min(2 * width, widest);
      } else {
        top -= columns;
        long[] answer = confirm(top);
        if (answer != null) {
          return answer;
        }
      }
    }
    return null;
  }

  @Override
  public boolean hasAlternatives() {
    return top > 0;
  }

  @Override
  public void close() {
    runner.close();
  }

  /** Those of some variables that are not fixed, each once. */
  private static int[] open(Space space, int[]... lists) {
    return Arrays.stream(lists)
        .flatMapToInt(Arrays::stream)
        .filter(variable -> !space.isFixed(variable))
        .distinct()
        .toArray();
  }

  private int firstOpenColumn(int row) {
    int column = 0;
    while (column < labelledColumns && stack[row + column] == stack[row + column + 1]) {
      column += 2;
    }
    return column;
  }

  /**
   * Fills the lanes with the children of the top nodes, in order, and gives their number. A leaf is
   * its own child. A domain with more values than there are lanes left is cut into ranges.
   */
  private int expand() {
    int lanes = 0;
    while (top > 0 && lanes < width) {
      int row = top - columns;
      int column = firstOpenColumn(row) % labelledColumns;
      long min = stack[row + column];
      long size = stack[row + column + 1] - min + 1;
      if (lanes > 0 && size > width - lanes) {
        break;
      }
      int parts = (int) Math.min(size, width);
      for (int i = 0; i < columns; i++) {
        Arrays.fill(inputs[i], lanes, lanes + parts, stack[row + i]);
      }
      for (int part = 0; part < parts; part++) {
        int lane = lanes + (problem.heuristic().down() ? parts - 1 - part : part);
        inputs[column][lane] = (int) (min + size * part / parts);
        inputs[column + 1][lane] = (int) (min + size * (part + 1) / parts - 1);
      }
      lanes += parts;
      top = row;
    }
    counters.add(Count.ENVIRONMENTS, lanes);
    return lanes;
  }

  /**
   * Sweeps the lanes, dropping those that fail, and gives the number that are left in the inputs.
   */
  private int propagate(int children) {
    int lanes = children;
    int[] alive = outputs[columns];
    int[] unchanged = outputs[columns + 1];
    boolean stable = false;
    for (int round = 0; round < MOST_SWEEPS && lanes > 0 && !stable; round++) {
      runner.run(sweep, inputs, outputs, lanes, heap);
      counters.add(Count.OPERATIONS, sweep.instructions().size());
      counters.add(Count.OPERATION_LANES, (long) sweep.instructions().size() * lanes);
      int kept = 0;
      stable = true;
      // The mask is overwritten with the numbers of the lanes that it selects.
      for (int lane = 0; lane < lanes; lane++) {
        if (alive[lane] != 0) {
          stable &= unchanged[lane] != 0;
          alive[kept++] = lane;
        }
      }
      for (int column = 0; column < columns; column++) {
        for (int lane = 0; lane < kept; lane++) {
          inputs[column][lane] = outputs[column][alive[lane]];
        }
      }
      lanes = kept;
    }
    return lanes;
  }

  private void push(int lanes) {
    if (top + lanes * columns > stack.length) {
      Watch.require(2L * Integer.BYTES * (top + (long) lanes * columns));
      stack = Arrays.copyOf(stack, 2 * (top + lanes * columns));
    }
    for (int lane = lanes - 1; lane >= 0; lane--) {
      for (int column = 0; column < columns; column++) {
        stack[top++] = inputs[column][lane];
      }
    }
  }

  /** The answer at a leaf, or null if the flat solver refutes it. */
  private long @Nullable [] confirm(int row) {
    int mark = root.mark();
    boolean consistent = true;
    for (int column = 0; consistent && column < labelledColumns; column += 2) {
      consistent = root.fix(variables[column / 2], stack[row + column]);
    }
    long[] answer = root.propagate(consistent) ? problem.answer(root) : null;
    root.undo(mark);
    return answer;
  }
}
