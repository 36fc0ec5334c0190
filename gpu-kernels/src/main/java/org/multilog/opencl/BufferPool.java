package org.multilog.opencl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.multilog.core.lane.BackendFailure;
import org.multilog.opencl.driver.Buffer;

/**
 * The device memory of one queue. Sizes are powers of two, so that a buffer fits many requests. The
 * queue runs in order, so a buffer may be given back as soon as its last use has been enqueued.
 */
final class BufferPool {
  private static final int FEWEST_WORDS = 256;

  private final DeviceContext context;
  private final List<Buffer> all = new ArrayList<>();
  private final Map<Integer, Deque<Buffer>> idle = new HashMap<>();
  private long wordsOnLoan;

  BufferPool(DeviceContext context) {
    this.context = context;
  }

  /** The most words in a buffer. Kernels index them with 32 bits. */
  int largest() {
    return (int)
        Long.highestOneBit(Math.min(1 << 30, context.hardware.allocationLimit() / Integer.BYTES));
  }

  long wordsOnLoan() {
    return wordsOnLoan;
  }

  Buffer take(long words) {
    if (words > largest()) {
      throw new BackendFailure(
          "the OpenCL device is out of memory: it cannot hold "
              + words * Integer.BYTES
              + " bytes in one buffer");
    }
    int size = Integer.highestOneBit(Math.max(FEWEST_WORDS, (int) words) - 1) << 1;
    Buffer buffer = idleOf(size).poll();
    if (buffer == null) {
      buffer = new Buffer(context.createBuffer(size), size);
      all.add(buffer);
    }
    wordsOnLoan += size;
    return buffer;
  }

  void give(Buffer buffer) {
    wordsOnLoan -= buffer.words();
    idleOf(buffer.words()).push(buffer);
  }

  private Deque<Buffer> idleOf(int size) {
    return idle.computeIfAbsent(size, unused -> new ArrayDeque<>());
  }

  /** Every buffer that was made, on loan or not. */
  List<Buffer> all() {
    return all;
  }
}
