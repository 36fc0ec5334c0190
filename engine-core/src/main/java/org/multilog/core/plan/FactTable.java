package org.multilog.core.plan;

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
import org.multilog.core.term.Terms;

/** Ground facts as columns of cells, with an index for each set of arguments that is looked up. */
final class FactTable {
  /** The most entries in a table that a key indexes directly. */
  private static final int MOST_ENTRIES = 1 << 22;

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
  int[] keys(int column) {
    int[] keys = keyValues.get(column);
    if (keys == null) {
      keys = cells[column].clone();
      Arrays.sort(keys);
      int size = 1;
      for (int key : keys) {
        if (key != keys[size - 1]) {
          keys[size++] = key;
        }
      }
      keys = Arrays.copyOf(keys, size);
      keyValues.put(column, keys);
    }
    return keys;
  }

  /** Whether a column can join the key columns of an index, which are the bits of a number. */
  boolean canIndex(int keyColumns, int column) {
    int[] keys = keys(column);
    if (Cells.isReference(keys[0]) || Cells.isReference(keys[keys.length - 1])) {
      return false;
    }
    return keyColumns == 0 || buckets(keyColumns | 1 << column) <= MOST_ENTRIES;
  }

  private long buckets(int keyColumns) {
    long buckets = 1;
    for (int column = 0; column < cells.length; column++) {
      if ((keyColumns >> column & 1) != 0) {
        buckets *= keys(column).length + 1L;
      }
    }
    return buckets;
  }

  Index index(int keyColumns) {
    Index index = indexes.get(keyColumns);
    if (index == null) {
      index = new Index(keyColumns);
      indexes.put(keyColumns, index);
    }
    return index;
  }

  /**
   * The rows grouped by key, each group in the order of the clauses. A bucket's number has one
   * digit for each key column: the key's rank from 1, where 0 stands for a key that no row has.
   */
  final class Index {
    final int[] starts;
    final int[] counts;
    final int longest;
    private final int[] rows;
    private final Map<Integer, int[]> columns = new HashMap<>();
    private final Map<Integer, int[]> ranks = new HashMap<>();

    private Index(int keyColumns) {
      rows = new int[cells[0].length];
      int[] buckets = new int[rows.length];
      counts = new int[(int) buckets(keyColumns)];
      int most = 0;
      for (int row = 0; row < rows.length; row++) {
        for (int column = 0; column < cells.length; column++) {
          if ((keyColumns >> column & 1) != 0) {
            int[] keys = keys(column);
            int rank = Arrays.binarySearch(keys, cells[column][row]) + 1;
            buckets[row] = buckets[row] * (keys.length + 1) + rank;
          }
        }
        most = Math.max(most, ++counts[buckets[row]]);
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

    int size() {
      return rows.length;
    }

    /** The cells of a column in the order of this index. */
    int[] column(int column) {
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
    int @Nullable [] ranks(int column) {
      int[] keys = keys(column);
      long span = (long) keys[keys.length - 1] - keys[0] + 1;
      if (span <= MOST_ENTRIES && !ranks.containsKey(column)) {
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
