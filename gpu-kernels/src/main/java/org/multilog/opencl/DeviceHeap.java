package org.multilog.opencl;

import org.multilog.core.lane.Heap;
import org.multilog.opencl.driver.Buffer;

/** A term heap that kernels build on. The host knows only its top. */
final class DeviceHeap implements Words {
  private final Queue queue;
  private Buffer buffer;
  private int top;

  /** Starts as a copy of a heap of the host. */
  DeviceHeap(Queue queue, Heap first) {
    this.queue = queue;
    top = first.top();
    buffer = queue.pool.take(top);
    queue.write(buffer, 0, first.words(), 0, top);
  }

  /** The words that can still be allocated. */
  long room() {
    return (long) queue.pool.largest() - top;
  }

  /** Makes room, and gives its position. */
  int allocate(int words) {
    if (words > buffer.words() - top) {
      Buffer grown = queue.pool.take((long) top + words);
      queue.copy(buffer, top, grown, top, 1, top);
      queue.pool.give(buffer);
      buffer = grown;
    }
    top += words;
    return top - words;
  }

  void truncate(int position) {
    top = position;
  }

  @Override
  public Buffer buffer() {
    return buffer;
  }

  @Override
  public int length() {
    return top;
  }
}
