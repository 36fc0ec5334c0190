package org.multilog.core.plan.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Constants;
import org.multilog.core.region.Definition.Rule;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Opaque;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Watch;
import org.multilog.core.term.walk.Terms;
import org.multilog.core.tuning.PlannerTuning;

/** Ground facts as columns of cells, with an index for each set of arguments that is looked up. */
public final class FactTable {

  private final int[][] cells;
  private final Map<Integer, Index> indexes = new HashMap<>();
  private final Map<Integer, int[]> keyValues = new HashMap<>();

  private FactTable(int[][] cells) {
    this.cells = cells;
  }

  /** The table of some clauses, or null unless all are ground facts. */
  static @Nullable FactTable of(List<Rule> rules, Constants constants) {
    for (Rule rule : rules) {
      if (rule.body().deref() != Atom.TRUE
          || !(rule.head().deref() instanceof Struct head)
          || head.arity() >= Integer.SIZE
          || !Terms.isGround(head)) {
        return null;
      }
    }
    int[][] cells = new int[((Struct) rules.get(0).head().deref()).arity()][rules.size()];
    for (int row = 0; row < rules.size(); row++) {
      Watch.step(row);
      Struct head = (Struct) rules.get(row).head().deref();
      for (int column = 0; column < cells.length; column++) {
        if (head.arg(column) instanceof Opaque) {
          return null;
        }
        cells[column][row] = constants.put(head.arg(column));
      }
    }
    return cells.length == 0 ? null : new FactTable(cells);
  }

  /** The distinct cells of a column in ascending order. */
  public int[] keys(int column) {
    int[] keys = keyValues.get(column);
    if (keys == null) {
      keys = distinct(cells[column]);

      keyValues.put(column, keys);
    }
    return keys;
  }

  private static int[] distinct(int[] values) {
    int[] sorted = values.clone();
    Arrays.sort(sorted);
    int size = 1;
    for (int value : sorted) {
      if (value != sorted[size - 1]) {
        sorted[size++] = value;
      }
    }
    return Arrays.copyOf(sorted, size);
  }

  private static int rank(int[] ascending, int value) {
    return Arrays.binarySearch(ascending, value) + 1;
  }

  /** Whether a column can be a key. Two cells that refer to the same term may differ. */
  public boolean isKey(int column) {
    int[] keys = keys(column);
    return !Cells.isReference(keys[0]) && !Cells.isReference(keys[keys.length - 1]);
  }

  public Index index(int keyColumns) {
    Index index = indexes.get(keyColumns);
    if (index == null) {
      index = new Index(keyColumns);
      indexes.put(keyColumns, index);
    }
    return index;
  }

  /**
   * One key column of an index. It adds a digit to the number of a bucket: the key's rank from 1,
   * where 0 stands for a key that no row has.
   *
   * @param occupied the numbers that rows have after this digit, in ascending order, if most have
   *     no row. The number is then replaced by its rank among them.
   */
  @SuppressWarnings("ArrayRecordComponent") // Nobody changes it.
  public record Digit(int column, int @Nullable [] occupied) {}

  /** The rows grouped by key, each group in the order of the clauses. */
  public final class Index {
    /** The most selective first. A column whose digit would overflow is left to be compared. */
    public final List<Digit> digits = new ArrayList<>();

    public final int[] starts;
    public final int[] counts;
    public final int longest;

    /** The position of each among the clauses. */
    public final int[] rows;

    private final Map<Integer, int[]> columns = new HashMap<>();
    private final Map<Integer, int[]> ranks = new HashMap<>();
    private int keyColumns;

    private Index(int givenColumns) {
      rows = new int[cells[0].length];
      int[] buckets = new int[rows.length];
      counts = new int[number(givenColumns, buckets)];
      int most = 0;
      for (int bucket : buckets) {
        most = Math.max(most, ++counts[bucket]);
      }
      longest = most;
      starts = new int[counts.length];
      for (int bucket = 1; bucket < starts.length; bucket++) {
        starts[bucket] = starts[bucket - 1] + counts[bucket - 1];
      }
      int[] next = starts.clone();
      for (int row = 0; row < rows.length; row++) {
        rows[next[buckets[row]]++] = row;
      }
    }

    /** Chooses the digits, fills in the bucket of each row, and gives the number of buckets. */
    private int number(int givenColumns, int[] buckets) {
      long size = 1;
      for (int left = givenColumns; left != 0; ) {
        int column = mostSelective(left);
        left &= ~(1 << column);
        int[] keys = keys(column);
        if (size * (keys.length + 1L) <= Cells.MAX_INTEGER) {
          for (int row = 0; row < rows.length; row++) {
            Watch.step(row);
            buckets[row] = buckets[row] * (keys.length + 1) + rank(keys, cells[column][row]);
          }
          size *= keys.length + 1L;
          int[] occupied =
              size > Math.max(PlannerTuning.MOST_INDEX_ENTRIES, keys.length + 1)
                  ? distinct(buckets)
                  : null;
          for (int row = 0; occupied != null && row < rows.length; row++) {
            buckets[row] = rank(occupied, buckets[row]);
          }
          size = occupied == null ? size : occupied.length + 1;
          digits.add(new Digit(column, occupied));
          keyColumns |= 1 << column;
        }
      }
      return (int) size;
    }

    private int mostSelective(int among) {
      int best = Integer.numberOfTrailingZeros(among);
      for (int column = best; column < cells.length; column++) {
        best =
            (among >> column & 1) != 0 && keys(column).length > keys(best).length ? column : best;
      }
      return best;
    }

    /** Whether all the rows of a bucket agree in a column. */
    public boolean decides(int column) {
      return (keyColumns >> column & 1) != 0;
    }

    public int size() {
      return rows.length;
    }

    /** The cells of a column in the order of this index. */
    public int[] column(int column) {
      int[] sorted = columns.get(column);
      if (sorted == null) {
        sorted = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
          sorted[i] = cells[column][rows[i]];
        }
        columns.put(column, sorted);
      }
      return sorted;
    }

    /** The rank of each cell from the lowest key on, or null if the keys lie too far apart. */
    public int @Nullable [] ranks(int column) {
      int[] keys = keys(column);
      long span = (long) keys[keys.length - 1] - keys[0] + 1;
      if (span <= PlannerTuning.MOST_INDEX_ENTRIES && !ranks.containsKey(column)) {
        int[] table = new int[(int) span];
        for (int i = 0; i < keys.length; i++) {
          table[keys[i] - keys[0]] = i + 1;
        }
        ranks.put(column, table);
      }
      return ranks.get(column);
    }
  }
}
