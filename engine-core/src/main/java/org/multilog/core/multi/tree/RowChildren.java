package org.multilog.core.multi.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.multilog.core.lane.ColumnLoops;
import org.multilog.core.plan.LaneResults;
import org.multilog.core.plan.Planner;
import org.multilog.core.plan.state.Exit;
import org.multilog.core.plan.state.IntKey;

/** Children that were found lane by lane. Each has a row: its parent's columns, then its own. */
public final class RowChildren extends PendingChildren {

  /** Gathers the children of a subset, in order. */
  public static final class Builder {
    private final Subset parents;
    private final List<Exit> exits = new ArrayList<>();
    private final Map<Exit, Integer> numbers = new HashMap<>();
    private final IntKey lanes = new IntKey();
    private final IntKey exitOf = new IntKey();
    private final IntKey cells = new IntKey();
    private final IntKey cellEnds = new IntKey();
    private int extraColumns;

    /** The shape of the last results, which neighbours mostly share, and the number of its exit. */
    private IntKey lastShape = new IntKey();

    private int lastExit;

    public Builder(Subset parents) {
      this.parents = parents;
    }

    public void add(int lane, Exit exit) {
      add(lane, numberOf(exit));
    }

    private int numberOf(Exit exit) {
      Integer number = numbers.get(exit);
      if (number == null) {
        number = exits.size();
        numbers.put(exit, number);
        exits.add(exit);
      }
      return number;
    }

    private void add(int lane, int number) {
      lanes.add(lane);
      exitOf.add(number);
      cellEnds.add(cells.size());
    }

    /** Adds the child that some results lead to, and gives its exit. */
    public Exit add(int lane, LaneResults results, Planner planner) {
      addCells(results.cells());
      if (!results.shape().equals(lastShape)) {
        lastShape = results.shape().copy();
        lastExit = numberOf(planner.sequel(parents.state, results));
      }
      add(lane, lastExit);
      return exits.get(lastExit);
    }

    private void addCells(IntKey own) {
      extraColumns = Math.max(extraColumns, own.size());
      for (int i = 0; i < own.size(); i++) {
        cells.add(own.get(i));
      }
    }

    /**
     * The pending children. Its arrays are added to a list, for the caller to give back to the
     * pool.
     */
    public RowChildren build(ArrayPool pool, List<int[]> owned) {
      int rows = lanes.size();
      int[][] inherited = pool.take(parents.columns.length, rows);
      int[][] extra = pool.take(extraColumns, rows);
      Collections.addAll(owned, inherited);
      Collections.addAll(owned, extra);
      int[] firstRows = new int[parents.size + 1];
      int cell = 0;
      for (int row = 0; row < rows; row++) {
        firstRows[lanes.get(row) + 1]++;

        for (int column = 0; cell < cellEnds.get(row); column++) {
          extra[column][row] = cells.get(cell++);
        }
      }
      for (int column = 0; column < inherited.length; column++) {
        ColumnLoops.gather(inherited[column], parents.columns[column], lanes.array(), 0, rows);
      }
      for (int lane = 0; lane < parents.size; lane++) {
        firstRows[lane + 1] += firstRows[lane];
      }
      return new RowChildren(exits, layOut(inherited, extra, rows, pool), firstRows, exitOf);
    }
  }

  private final int[] firstRows;
  private final IntKey exitOf;

  private RowChildren(List<Exit> exits, int[][] registers, int[] firstRows, IntKey exitOf) {
    super(exits, registers, exitOf.size());
    this.firstRows = firstRows;
    this.exitOf = exitOf;
  }

  @Override
  long size() {
    return rows;
  }

  @Override
  void pick(Cursor cursor, int end, Picks picks) {
    for (; cursor.lane < end; cursor.lane++, cursor.taken = 0) {
      for (int row = firstRows[cursor.lane] + cursor.taken;
          row < firstRows[cursor.lane + 1];
          row++) {
        if (!picks.add(row, cursor.firstExit + exitOf.get(row))) {
          return;
        }
        cursor.taken++;
      }
    }
  }
}
