package org.multilog.opencl;

/** Moves columns between host and device. Small ones go together, since each transfer waits. */
final class Transfers {
  private final Queue queue;
  private int[] staging = new int[0];

  Transfers(Queue queue) {
    this.queue = queue;
  }

  /** Sends some lanes of the first columns, to a buffer that the caller must give back. */
  DeviceColumns send(int[][] columns, int count, int first, int lanes) {
    DeviceColumns sent = DeviceColumns.take(queue.pool, count, lanes);
    int words = stage(count, sent, lanes);
    for (int i = 0; i < count; i++) {
      System.arraycopy(columns[i], first, staging, i * sent.stride(), lanes);
    }
    queue.write(sent.buffer(), 0, staging, 0, words);
    return sent;
  }

  /** Fills some lanes of the first columns. */
  void receive(DeviceColumns source, int[][] columns, int count, int first, int lanes) {
    int words = stage(count, source, lanes);
    queue.read(source.buffer(), source.start(), staging, words);
    for (int i = 0; i < count; i++) {
      System.arraycopy(staging, i * source.stride(), columns[i], first, lanes);
    }
  }

  /** Makes room for the words from the first lane of the first column to the last of the last. */
  private int stage(int count, DeviceColumns columns, int lanes) {
    int words = count == 0 ? 0 : (count - 1) * columns.stride() + lanes;
    if (staging.length < words) {
      staging = new int[words];
    }
    return words;
  }
}
