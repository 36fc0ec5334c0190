package org.multilog.opencl;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Stage;

/** The lanes that wait in one stage. Wherever they came from, they will run together. */
final class Bucket {
  final Stage stage;

  /** The number of exits between the root and the first lanes that came here. */
  final int level;

  /** Whether any column may refer to the heap. */
  final boolean refers;

  int lanes;

  /** No lane here refers to the heap from this position on. */
  int heapTop;

  private @Nullable DeviceColumns columns;
  private int capacity;

  Bucket(Stage stage, int level) {
    this.stage = stage;
    this.level = level;
    refers = IntStream.range(0, stage.columns()).anyMatch(stage::refers);
  }

  /** Adds lanes, and gives their columns, which end with those of a key, for the caller to fill. */
  DeviceColumns extend(Queue queue, int count, int width, int keyColumns) {
    int all = stage.columns() + keyColumns;
    if (columns == null || lanes + count > capacity) {
      // Growing fourfold keeps copies rare, and a stage that few lanes reach small.
      capacity = Math.max(lanes + count, (int) Math.min(width, 4L * (lanes + count)));
      DeviceColumns grown = DeviceColumns.take(queue.pool, all, capacity);
      if (columns != null) {
        queue.copy(columns.buffer(), columns.stride(), grown.buffer(), grown.stride(), all, lanes);
        queue.pool.give(columns.buffer());
      }
      columns = grown;
    }
    lanes += count;
    return columns.from(lanes - count);
  }

  /** Takes all the lanes away, with their buffer. */
  DeviceColumns empty() {
    DeviceColumns taken = Objects.requireNonNull(columns);
    columns = null;
    lanes = 0;
    heapTop = 0;
    return taken;
  }
}
