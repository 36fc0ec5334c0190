package org.multilog.opencl;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Cells;
import org.multilog.opencl.driver.Buffer;

/**
 * A subset that has run its program, and whose children are made on demand. Of all that the kernels
 * of {@code tree.cl} compute, only the number of children down each exit comes to the host.
 */
final class DeviceNStream {
  private static final int CHUNK = 32;

  private final Queue queue;
  private final Object[] parents;
  private final Buffer[] buffers;
  private final Buffer masks;
  private final Buffer sums;
  private final Buffer totals;
  private final int[] counts;

  /**
   * Takes over the buffers of the inputs and the outputs, and counts the children: those that may
   * lie in a window, if there is one.
   */
  DeviceNStream(
      Queue queue,
      ExitTable exitTable,
      DeviceColumns inputs,
      DeviceColumns outputs,
      int lanes,
      int keyColumn,
      @Nullable Window window) {
    this.queue = queue;
    int exits = exitTable.work.exits();
    Buffer spans = queue.pool.take(window == null ? 0 : 2L * lanes);
    parents =
        new Object[] {
          lanes,
          inputs.buffer(),
          inputs.stride(),
          outputs.buffer(),
          outputs.stride(),
          exitTable.work.program().firstOutput(),
          exitTable.work.countRegister(),
          exitTable.exitRegisters,
          exits,
          keyColumn,
          window == null ? 0 : window.keyWords(),
          spans
        };
    int chunks = (lanes + CHUNK - 1) / CHUNK;
    masks = queue.pool.take((long) exits * chunks);
    sums = queue.pool.take(2L * exits * chunks);
    totals = queue.pool.take(2L * exits);
    buffers = new Buffer[] {inputs.buffer(), outputs.buffer(), spans, masks, sums, totals};
    counts = new int[2 * exits];
    if (window != null) {
      Buffer bounds = queue.upload(window.image());
      launch("clip", lanes, bounds);
      queue.pool.give(bounds);
    }
    launch("tally", lanes, masks, sums);
    queue.launch(queue.kernel(KernelSource.TREE, "scan"), exits, lanes, lanes, sums, totals);
    queue.read(totals, 0, counts, counts.length);
  }

  long children(ExitGroup exitGroup) {
    long children = 0;
    for (int exit : exitGroup.exits) {
      children += Cells.join(counts[2 * exit], counts[2 * exit + 1]);
    }
    return children;
  }

  /** Makes some children of an exit group, after the first {@code skip}. */
  void emit(ExitGroup exitGroup, long skip, int count, DeviceColumns into, DeviceHeap heap) {
    int block = heap.allocate(count * exitGroup.heapWords);
    launch(
        "emit",
        count,
        masks,
        sums,
        totals,
        exitGroup.routes(queue),
        (int) skip,
        (int) (skip >> Integer.SIZE),
        count,
        into.buffer(),
        into.start(),
        into.stride(),
        exitGroup.target.columns(),
        heap.buffer(),
        block,
        exitGroup.heapWords);
  }

  private void launch(String name, int lanes, Object... rest) {
    Object[] arguments = Arrays.copyOf(parents, parents.length + rest.length);
    System.arraycopy(rest, 0, arguments, parents.length, rest.length);
    int groups = queue.context.shape.groupsFor(lanes);
    queue.launch(queue.kernel(KernelSource.TREE, name), groups, lanes, arguments);
  }

  void release() {
    for (Buffer buffer : buffers) {
      queue.pool.give(buffer);
    }
  }
}
