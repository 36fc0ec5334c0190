package org.multilog.opencl;

import java.util.Arrays;
import org.multilog.core.lane.Cells;

/**
 * A subset that has run its program, and whose children are made on demand. Of all that the kernels
 * of {@code tree.cl} compute, only the number of children down each exit comes to the host.
 */
final class DeviceNStream {
  private static final String SOURCE = KernelSource.resource("tree.cl");
  private static final int CHUNK = 32;

  private final Queue queue;
  private final Object[] parents;
  private final Buffer[] buffers;
  private final Buffer masks;
  private final Buffer sums;
  private final Buffer totals;
  private final int[] counts;

  /** Takes over the buffers of the inputs and the outputs, and counts the children. */
  DeviceNStream(
      Queue queue, ExitTable exitTable, DeviceColumns inputs, DeviceColumns outputs, int lanes) {
    this.queue = queue;
    parents =
        new Object[] {
          lanes,
          inputs.buffer(),
          inputs.stride(),
          outputs.buffer(),
          outputs.stride(),
          exitTable.work.program().firstOutput(),
          exitTable.work.countRegister()
        };
    int exits = exitTable.work.exits();
    int chunks = (lanes + CHUNK - 1) / CHUNK;
    masks = queue.pool.take((long) exits * chunks);
    sums = queue.pool.take(2L * exits * chunks);
    totals = queue.pool.take(2L * exits);
    buffers = new Buffer[] {inputs.buffer(), outputs.buffer(), masks, sums, totals};
    counts = new int[2 * exits];
    launch("tally", lanes, exitTable.exitRegisters, exits, masks, sums);
    queue.launch(queue.kernel(SOURCE, "scan"), exits, lanes, lanes, sums, totals);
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
        heap.buffer(),
        block,
        exitGroup.heapWords);
  }

  private void launch(String name, int lanes, Object... rest) {
    Object[] arguments = Arrays.copyOf(parents, parents.length + rest.length);
    System.arraycopy(rest, 0, arguments, parents.length, rest.length);
    int groups = queue.context.shape.groupsFor(lanes);
    queue.launch(queue.kernel(SOURCE, name), groups, lanes, arguments);
  }

  void release() {
    for (Buffer buffer : buffers) {
      queue.pool.give(buffer);
    }
  }
}
