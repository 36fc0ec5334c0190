package org.multilog.opencl;

import org.multilog.core.lane.BackendFailure;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.SimdBackend;

/** Runs programs on columns of the host. What a kernel cannot do exactly is done on the CPU. */
final class OpenClRunner implements LaneBackend.Runner {
  /** The most words in one transfer, which bounds the memory of a run of any width. */
  private static final int MOST_WORDS = 1 << 24;

  private final Queue queue;
  private final Launcher launcher;
  private final SyncedBuffer mirror;
  private final Transfers transfers;
  private final LaneBackend.Runner host;

  OpenClRunner(Queue queue, long hotWork) {
    this.queue = queue;
    launcher = new Launcher(queue, hotWork);
    mirror = new SyncedBuffer(queue);
    transfers = new Transfers(queue);
    host = new SimdBackend().open("", queue.counters);
  }

  @Override
  public void run(LaneProgram program, int[][] inputs, int[][] outputs, int lanes, Heap heap) {
    try {
      if (lanes > 0 && !runOnDevice(program, inputs, outputs, lanes, heap)) {
        host.run(program, inputs, outputs, lanes, heap);
      }
    } catch (BackendFailure fault) {
      queue.context.fail();
      throw fault;
    }
  }

  /** Fills the outputs, or gives false if a kernel cannot. */
  boolean runOnDevice(LaneProgram program, int[][] inputs, int[][] outputs, int lanes, Heap heap) {
    LoadedProgram loaded = launcher.load(program);
    if (!launcher.canRun(loaded)) {
      return false;
    }
    if (loaded.readsTerms) {
      launcher.terms.update(heap);
      mirror.update(heap.words(), heap.top());
    }
    int columns = Math.max(1, Math.max(program.inputs(), program.outputs()));
    int step = Math.max(1, Math.min(MOST_WORDS, queue.pool.largest() / 2) / columns);
    boolean exact = true;
    for (int first = 0; exact && first < lanes; first += step) {
      int count = Math.min(step, lanes - first);
      DeviceColumns in = transfers.send(inputs, program.inputs(), first, count);
      DeviceColumns out = DeviceColumns.take(queue.pool, program.outputs(), count);
      exact = launcher.run(loaded, in, out, count, mirror);
      if (exact) {
        transfers.receive(out, outputs, program.outputs(), first, count);
      }
      queue.pool.give(in.buffer());
      queue.pool.give(out.buffer());
    }
    return exact;
  }

  @Override
  public void close() {
    queue.close();
  }
}
