package org.multilog.core.multi.tree;

import java.util.Arrays;
import org.multilog.core.lane.ColumnLoops;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.plan.state.ColumnSource;
import org.multilog.core.plan.state.Exit.Link;
import org.multilog.core.plan.state.IntKey;
import org.multilog.core.plan.state.State;
import org.multilog.core.tuning.MultiTuning;

/**
 * Makes the columns of children from the registers of their parents. This is where the bindings of
 * ancestors come down the tree: only those that later goals need, and only for survivors.
 */
final class TopDownDereferencer {

  private static final int SHORT_RUN = 4;

  private final ArrayPool pool;
  private final ColumnBuilder columnBuilder;

  /** For each exit, the places of the children in hand that take it, once a column needs them. */
  private IntKey[] places = new IntKey[0];

  private boolean grouped;

  /** For each exit, the register and the constant that make the column in hand. */
  private int[][] from = new int[0][];

  private int[] add = new int[0];

  /** For each exit, all ones if the position of a child is added as well. */
  private int[] ranged = new int[0];

  TopDownDereferencer(ArrayPool pool, Heap heap) {
    this.pool = pool;
    columnBuilder = new ColumnBuilder(pool, heap);
  }

  /** The subset of some children, whose exits are among those listed and lead to one state. */
  Subset subset(ExpandedLevel expanded, Link[] links, IntKey exits, Picks children) {
    if (add.length < links.length) {
      from = new int[2 * links.length][];
      add = new int[from.length];
      ranged = new int[from.length];
    }
    grouped = false;
    State state = links[exits.get(0)].target();
    int[][] columns = pool.take(state.columns(), children.size);
    for (int column = 0; column < columns.length; column++) {
      fill(columns[column], column, expanded, links, exits, children);
    }
    return new Subset(state, columns, children.size);
  }

  private void fill(
      int[] out, int column, ExpandedLevel expanded, Link[] links, IntKey exits, Picks children) {
    int first = exits.get(0);
    boolean oneRegister = true;
    boolean oneConstant = true;
    boolean constant = true;
    boolean anyRanged = false;
    for (int i = 0; i < exits.size(); i++) {
      int exit = exits.get(i);
      if (!(links[exit].source(column) instanceof ColumnSource.Copy copy)) {
        build(out, column, expanded, links, exits, children);
        return;
      }
      ranged[exit] = copy.ranged() ? -1 : 0;
      anyRanged |= copy.ranged();
      from[exit] = expanded.registers[exit][copy.register()];
      add[exit] = copy.add();
      oneRegister &= from[exit] == from[first];
      oneConstant &= add[exit] == add[first];
      constant &= copy.register() == LaneProgram.ZERO;
    }
    if (constant) {
      ColumnLoops.gather(out, add, children.exits, 0, children.size);
    } else if (oneRegister && oneConstant) {
      ColumnLoops.gather(out, from[first], children.rows, add[first], children.size);
    } else {
      gatherByExit(out, from, add, children.rows, children.exits, children.size);
    }
    for (int i = 0; anyRanged && i < children.size; i++) {
      out[i] += children.positions[i] & ranged[children.exits[i]];
    }
  }

  private static void gatherByExit(
      int[] out, int[][] from, int[] add, int[] rows, int[] exits, int n) {
    for (int i = 0; i < n; i++) {
      int exit = exits[i];
      out[i] = from[exit][rows[i]] + add[exit];
    }
  }

  /** Fills a column that some exit builds on the heap. */
  private void build(
      int[] out, int column, ExpandedLevel expanded, Link[] links, IntKey exits, Picks children) {
    if (exits.size() > 1 && !grouped) {
      group(exits, links.length, children);
    }
    for (int i = 0; i < exits.size(); i++) {
      int exit = exits.get(i);
      ColumnSource source = links[exit].source(column);
      ColumnBuilder.Children all =
          new ColumnBuilder.Children(
              expanded.registers[exit], children.rows, children.positions, children.size);
      if (exits.size() == 1) {
        columnBuilder.make(out, source, all);
      } else {
        columnBuilder.makeSome(out, source, all, places[exit].array(), places[exit].size());
      }
    }
  }

  private void group(IntKey exits, int all, Picks children) {
    places = places.length < all ? Arrays.copyOf(places, all) : places;
    for (int i = 0; i < exits.size(); i++) {
      int exit = exits.get(i);
      places[exit] = places[exit] == null ? new IntKey() : places[exit];
      places[exit].clear();
    }
    for (int child = 0; child < children.size; child++) {
      places[children.exits[child]].add(child);
    }
    grouped = true;
  }

  /** The subset of the runs that {@link NStream#pickRange} picked. */
  Subset range(Link link, int[][] registers, Picks runs, int size) {
    int[][] columns = pool.take(link.target().columns(), size);
    int[] rows = pool.take(size + SHORT_RUN);
    int[] positions = pool.take(size + SHORT_RUN);
    boolean unrolled = size < runs.size * MultiTuning.LONG_RUN || !copiesOnly(link);
    if (unrolled) {
      unroll(runs, rows, positions);
    }
    for (int column = 0; column < columns.length; column++) {
      ColumnSource source = link.source(column);
      if (!unrolled && source instanceof ColumnSource.Copy copy) {
        spread(columns[column], registers[copy.register()], copy.add(), copy.ranged(), runs);
      } else {
        columnBuilder.make(
            columns[column], source, new ColumnBuilder.Children(registers, rows, positions, size));
      }
    }
    pool.give(rows);
    pool.give(positions);
    return new Subset(link.target(), columns, size);
  }

  private static boolean copiesOnly(Link link) {
    boolean copies = true;
    for (int column = 0; column < link.target().columns(); column++) {
      copies &= link.source(column) instanceof ColumnSource.Copy;
    }
    return copies;
  }

  /** Writes out runs. A short one is written too long, and overwritten: its end is a coin toss. */
  private static void unroll(Picks runs, int[] rows, int[] positions) {
    for (int run = 0, start = 0; run < runs.size; start += runs.exits[run++]) {
      int row = runs.rows[run];
      int shift = runs.positions[run] - start;
      int at = start;
      do {
        rows[at] = row;
        rows[at + 1] = row;
        rows[at + 2] = row;
        rows[at + 3] = row;
        positions[at] = shift + at;
        positions[at + 1] = shift + at + 1;
        positions[at + 2] = shift + at + 2;
        positions[at + 3] = shift + at + 3;
        at += SHORT_RUN;
      } while (at < start + runs.exits[run]);
    }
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
}
