package org.multilog.core.fd.propagator;

import java.util.Arrays;
import org.multilog.core.fd.solver.Model;
import org.multilog.core.fd.solver.Propagator;
import org.multilog.core.fd.solver.Space;

/**
 * {@code tuples_in/2} for one tuple, by simple tabular reduction. The rows that are still possible
 * come first in a permutation, so backtracking has only their number to restore.
 */
public final class TabularReduction extends Propagator {
  /**
   * A relation, which many tuples may share.
   *
   * @param values the distinct values of each column, in order
   * @param ranks for each column, the place of each row's value among those
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record RankedRows(long[][] values, int[][] ranks) {
    public static RankedRows of(long[][] rows, int arity) {
      long[][] values = new long[arity][];
      int[][] ranks = new int[arity][rows.length];
      for (int column = 0; column < arity; column++) {
        long[] sorted = new long[rows.length];
        for (int row = 0; row < rows.length; row++) {
          sorted[row] = rows[row][column];
        }
        Arrays.sort(sorted);
        int distinct = 0;
        for (long value : sorted) {
          if (distinct == 0 || sorted[distinct - 1] != value) {
            sorted[distinct++] = value;
          }
        }
        values[column] = Arrays.copyOf(sorted, distinct);
        for (int row = 0; row < rows.length; row++) {
          ranks[column][row] = Arrays.binarySearch(values[column], rows[row][column]);
        }
      }
      return new RankedRows(values, ranks);
    }
  }

  private final int[] variables;
  private final long[][] values;
  private final int[][] ranks;
  private final int rows;
  private final int live;

  private TabularReduction(int[] variables, RankedRows relation, int rows, int live) {
    super(Schedule.COSTLY);
    this.variables = variables;
    this.values = relation.values();
    this.ranks = relation.ranks();
    this.rows = rows;
    this.live = live;
  }

  public static void post(Model model, int[] variables, RankedRows relation) {
    int count = relation.ranks()[0].length;
    TabularReduction table =
        new TabularReduction(
            variables, relation, model.permutation(count), model.state(count, 0, 0));
    model.post(table, Event.DOMAIN, variables);
  }

  @Override
  protected Object newScratch() {
    return new boolean[ranks[0].length];
  }

  @Override
  protected boolean propagate(Space space) {
    int count = (int) space.get(live);
    for (int column = 0; column < variables.length; column++) {
      for (int i = count - 1; i >= 0; i--) {
        long value = values[column][ranks[column][(int) space.get(rows + i)]];
        if (!space.contains(variables[column], value)) {
          space.swap(rows + i, rows + --count);
        }
      }
    }
    space.set(live, 0, count);
    boolean alive = count > 0;
    for (int column = 0; alive && column < variables.length; column++) {
      alive = space.isFixed(variables[column]) || keepSupported(space, column, count);
    }
    return alive && (count > 1 || space.entail(this));
  }

  private boolean keepSupported(Space space, int column, int count) {
    boolean[] supported = (boolean[]) space.scratch(this);
    long[] candidates = values[column];
    int first = candidates.length;
    int last = 0;
    Arrays.fill(supported, 0, candidates.length, false);
    for (int i = 0; i < count; i++) {
      int rank = ranks[column][(int) space.get(rows + i)];
      supported[rank] = true;
      first = Math.min(first, rank);
      last = Math.max(last, rank);
    }
    int variable = variables[column];
    boolean alive = space.within(variable, candidates[first], candidates[last]);
    for (int rank = first; alive && rank <= last && space.keepsHoles(variable); ) {
      long from = candidates[rank];
      long kept = 0;
      for (; rank <= last && candidates[rank] - from < Long.SIZE; rank++) {
        kept |= supported[rank] ? 1L << (candidates[rank] - from) : 0;
      }
      alive = space.removeAll(variable, from, ~kept);
    }
    return alive;
  }
}
