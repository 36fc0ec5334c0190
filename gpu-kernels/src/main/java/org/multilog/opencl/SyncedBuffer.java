package org.multilog.opencl;

import java.util.Arrays;
import org.multilog.opencl.driver.Buffer;

/** A copy on the device of words that change on the host. Only what has changed is sent. */
final class SyncedBuffer implements Words {
  private final Queue queue;
  private Buffer buffer;
  private int[] sent = new int[0];
  private int length;

  SyncedBuffer(Queue queue) {
    this.queue = queue;
    buffer = queue.pool.take(1);
  }

  /** Makes the copy hold the first {@code count} of these words. */
  void update(int[] words, int count) {
    if (count > buffer.words()) {
      queue.pool.give(buffer);
      buffer = queue.pool.take(count);
      length = 0;
    }
    if (count > sent.length) {
      sent = Arrays.copyOf(sent, buffer.words());
    }
    int first = Arrays.mismatch(sent, 0, Math.min(length, count), words, 0, count);
    if (first >= 0) {
      System.arraycopy(words, first, sent, first, count - first);
      queue.write(buffer, first, sent, first, count - first);
    }
    length = count;
  }

  @Override
  public Buffer buffer() {
    return buffer;
  }

  @Override
  public int length() {
    return length;
  }
}
