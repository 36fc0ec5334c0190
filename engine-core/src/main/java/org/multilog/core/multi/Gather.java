package org.multilog.core.multi;

import java.util.Arrays;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.plan.state.Exit.Link;
import org.multilog.core.plan.state.Source;
import org.multilog.core.plan.state.State;
import org.multilog.core.plan.state.Tokens;

/**
 * Makes the columns of children from the registers of their parents. This is where the bindings of
 * ancestors come down the tree: only those that later goals need, and only for survivors.
 */
final class Gather {
  /** Runs of this mean length are quicker to fill one by one than to gather. */
  private static final int LONG_RUN = 32;

  private final Pool pool;
  private final Heap heap;

  /** For each exit, the register and the constant that make the column in hand. */
  private int[][] from = new int[0][];

  private int[] add = new int[0];

  Gather(Pool pool, Heap heap) {
    this.pool = pool;
    this.heap = heap;
  }

  /** The subset of some children, whose exits are among those listed and lead to one state. */
  Subset subset(Family family, Link[] links, Tokens exits, Picks children) {
    if (add.length < links.length) {
      from = new int[2 * links.length][];
      add = new int[from.length];
    }
    State state = links[exits.get(0)].target();
    int[][] columns = pool.take(state.columns(), children.size);
    for (int column = 0; column < columns.length; column++) {
      fill(columns[column], column, family, links, exits, children);
    }
    return new Subset(state, columns, children.size);
  }

  private void fill(
      int[] out, int column, Family family, Link[] links, Tokens exits, Picks children) {
    int first = exits.get(0);
    boolean oneRegister = true;
    boolean oneConstant = true;
    boolean constant = true;
    for (int i = 0; i < exits.size(); i++) {
      int exit = exits.get(i);
      if (!(links[exit].source(column) instanceof Source.Copy copy) || copy.ranged()) {
        compute(out, column, family, links, children);
        return;
      }
      from[exit] = family.registers[exit][copy.register()];
      add[exit] = copy.add();
      oneRegister &= from[exit] == from[first];
      oneConstant &= add[exit] == add[first];
      constant &= copy.register() == LaneProgram.ZERO;
    }
    if (constant) {
      gather(out, add, children.exits, 0, children.size);
    } else if (oneRegister && oneConstant) {
      gather(out, from[first], children.rows, add[first], children.size);
    } else {
      gatherByExit(out, from, add, children.rows, children.exits, children.size);
    }
  }

  private static void gather(int[] out, int[] from, int[] rows, int add, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = from[rows[i]] + add;
    }
  }

  private static void gatherByExit(
      int[] out, int[][] from, int[] add, int[] rows, int[] exits, int n) {
    for (int i = 0; i < n; i++) {
      int exit = exits[i];
      out[i] = from[exit][rows[i]] + add[exit];
    }
  }

  private void compute(int[] out, int column, Family family, Link[] links, Picks children) {
    for (int i = 0; i < children.size; i++) {
      int exit = children.exits[i];
      Source source = links[exit].source(column);
      out[i] = source.value(family.registers[exit], children.rows[i], children.positions[i], heap);
    }
  }

  /** The subset of the runs that {@link Expansion#pickRange} picked. */
  Subset range(Link link, int[][] registers, Picks runs, int size) {
    int[][] columns = pool.take(link.target().columns(), size);
    int[] rows = size < runs.size * LONG_RUN ? rowsOf(runs, size) : null;
    for (int column = 0; column < columns.length; column++) {
      Source source = link.source(column);
      if (!(source instanceof Source.Copy copy)) {
        computeRuns(columns[column], source, registers, runs);
      } else if (rows == null || copy.ranged()) {
        spread(columns[column], registers[copy.register()], copy.add(), copy.ranged(), runs);
      } else {
        gather(columns[column], registers[copy.register()], rows, copy.add(), size);
      }
    }
    if (rows != null) {
      pool.give(rows);
    }
    return new Subset(link.target(), columns, size);
  }

  private int[] rowsOf(Picks runs, int size) {
    int[] rows = pool.take(size);
    for (int run = 0, start = 0; run < runs.size; start += runs.exits[run++]) {
      Arrays.fill(rows, start, start + runs.exits[run], runs.rows[run]);
    }
    return rows;
  }

  private static void spread(int[] out, int[] from, int add, boolean ranged, Picks runs) {
    int start = 0;
    for (int run = 0; run < runs.size; run++) {
      int end = start + runs.exits[run];
      int value = from[runs.rows[run]] + add;
      if (ranged) {
        count(out, start, end, value + runs.positions[run] - start);
      } else {
        Arrays.fill(out, start, end, value);
      }
      start = end;
    }
  }

  private static void count(int[] out, int start, int end, int shift) {
    for (int i = start; i < end; i++) {
      out[i] = i + shift;
    }
  }

  private void computeRuns(int[] out, Source source, int[][] registers, Picks runs) {
    int child = 0;
    for (int run = 0; run < runs.size; run++) {
      for (int i = 0; i < runs.exits[run]; i++) {
        out[child++] = source.value(registers, runs.rows[run], runs.positions[run] + i, heap);
      }
    }
  }
}
