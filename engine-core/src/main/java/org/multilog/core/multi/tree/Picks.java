package org.multilog.core.multi.tree;

import java.util.Arrays;

/** Children that have been chosen for the next level, in order, before their columns are made. */
public final class Picks {
  /** Room past the limit, for loops that write before they know whether they should have. */
  static final int SLACK = 4;

  /** For each child, where its parent's values are in the registers of its pending children. */
  public int[] rows = new int[0];

  /** For each child, its exit among those of the whole n-stream. */
  public int[] exits = new int[0];

  /** For each child down a ranged exit, its position among its siblings. */
  public int[] positions = new int[0];

  /** For each child its link, if the n-stream has scopes. */
  int[] links = new int[0];

  public int size;
  int limit;

  /** Raises the limit, and keeps what has been picked. */
  void allow(int most) {
    limit = most;
    if (rows.length < most + SLACK) {
      rows = Arrays.copyOf(rows, most + SLACK);
      exits = Arrays.copyOf(exits, rows.length);
      positions = Arrays.copyOf(positions, rows.length);
      links = Arrays.copyOf(links, rows.length);
    }
  }

  public void restart(int most) {
    size = 0;
    allow(most);
  }

  /** Adds a child, unless the limit has been reached. */
  boolean add(int row, int exit) {
    if (size == limit) {
      return false;
    }
    rows[size] = row;
    exits[size++] = exit;
    return true;
  }
}
