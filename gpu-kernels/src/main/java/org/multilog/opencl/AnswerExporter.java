package org.multilog.opencl;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.multilog.core.lane.DeviceSearch.Answer;
import org.multilog.core.lane.Stage;
import org.multilog.opencl.driver.Buffer;

/** Brings answers to the host, each as a block of words with its key, its cells and its terms. */
final class AnswerExporter {
  private static final int MOST_BLOCK_WORDS = 1 << 16;
  private static final int MOST_TRANSFER_WORDS = 1 << 22;

  /** The first launch for a stage finds the size of its blocks, and so takes few lanes. */
  private static final int FIRST_LANES = 64;

  /** What is known of the answers in one stage. */
  private static final class Layout {
    /** For each column, whether it may refer to the heap. */
    final Buffer refers;

    int blockWords;
    boolean measured;

    Layout(Stage stage, Queue queue) {
      int[] flags = new int[stage.columns()];
      Arrays.setAll(flags, column -> stage.refers(column) ? 1 : 0);
      refers = queue.upload(flags);
    }
  }

  private final Queue queue;
  private final Words arities;
  private final Map<Stage, Layout> layouts = new HashMap<>();
  private int[] staging = new int[0];

  AnswerExporter(Queue queue, Words arities) {
    this.queue = queue;
    this.arities = arities;
  }

  /** Offers some lanes to a window, or gives false if one of them is too large. */
  boolean export(Stage stage, DeviceColumns columns, int lanes, Words heap, Window window) {
    Layout layout = layouts.computeIfAbsent(stage, unused -> new Layout(stage, queue));
    int firstCell = window.keyWords() + 1;
    layout.blockWords = Math.max(layout.blockWords, firstCell + stage.columns() + 1);
    for (int first = 0; first < lanes; ) {
      int size = layout.blockWords;
      int most = Math.min(MOST_TRANSFER_WORDS, queue.pool.largest()) / size;
      if (size > MOST_BLOCK_WORDS || most == 0) {
        return false;
      }
      int count = Math.min(lanes - first, layout.measured ? most : Math.min(most, FIRST_LANES));
      transfer(stage, layout, columns.from(first), count, heap, firstCell);
      int done = 0;
      // The last word of a block says how many are in use, and is 0 if they were too few.
      for (int at = 0; done < count && staging[at + size - 1] > 0; done++, at += size) {
        int[] words = Arrays.copyOfRange(staging, at, at + staging[at + size - 1]);
        window.offer(new Answer(stage, words, firstCell));
      }
      layout.measured = done == count;
      layout.blockWords += layout.measured ? 0 : size / 2 + 8;
      first += done;
    }
    return true;
  }

  private void transfer(
      Stage stage, Layout layout, DeviceColumns columns, int lanes, Words heap, int keyColumns) {
    int words = lanes * layout.blockWords;
    Buffer blocks = queue.pool.take(words);
    queue.launch(
        queue.kernel(KernelSource.TREE, "export_answers"),
        queue.context.shape.groupsFor(lanes),
        lanes,
        lanes,
        columns.buffer(),
        columns.start(),
        columns.stride(),
        stage.columns(),
        keyColumns,
        layout.refers,
        heap.buffer(),
        arities.buffer(),
        blocks,
        layout.blockWords);
    if (staging.length < words) {
      staging = new int[words];
    }
    queue.read(blocks, 0, staging, words);
    queue.pool.give(blocks);
  }
}
