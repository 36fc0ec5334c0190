package org.multilog.opencl;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.LaneProgram;
import org.multilog.opencl.driver.Buffer;
import org.multilog.opencl.driver.Shape;

/**
 * Runs lane programs on columns that are on the device. Each is interpreted until its fused kernel
 * has been built in the background, and has agreed with the interpreter on some lanes.
 */
final class Launcher {
  /** The instructions, over all lanes, after which a program is worth a kernel of its own. */
  static final long SOON = 1L << 24;

  static final long NEVER = Long.MAX_VALUE;

  private static final int MOST_PROGRAMS = 4096;

  /** The time of a build grows faster than the program, so a longer one is always interpreted. */
  private static final int LONGEST_FUSED = 2000;

  private static final int CHECKED_LANES = 32;

  final DeviceTerms terms;

  private final Queue queue;
  private final Shape shape;
  private final long hotWork;
  private final IdentityHashMap<LaneProgram, LoadedProgram> programs = new IdentityHashMap<>();

  /** One word, which a kernel sets when a lane exceeds its limits. */
  private final Buffer trouble;

  private Queue.@Nullable Kernel interpreter;

  /** Makes a launcher that asks for a fused kernel once a program has run so many instructions. */
  Launcher(Queue queue, long hotWork) {
    this.queue = queue;
    this.hotWork = hotWork;
    shape = queue.context.shape;
    terms = new DeviceTerms(queue);
    trouble = queue.upload(new int[1]);
  }

  LoadedProgram load(LaneProgram program) {
    LoadedProgram loaded = programs.get(program);
    if (loaded == null) {
      if (programs.size() == MOST_PROGRAMS) {
        programs.values().forEach(old -> queue.pool.give(old.image));
        programs.clear();
      }
      loaded = new LoadedProgram(program, queue);
      programs.put(program, loaded);
    }
    return loaded;
  }

  boolean canRun(LoadedProgram loaded) {
    return !loaded.needsHost && (!loaded.needsFloats || queue.context.hardware.exactFloats());
  }

  /** Fills the outputs, or gives false if a lane exceeded the limits of the kernel. */
  boolean run(
      LoadedProgram loaded, DeviceColumns inputs, DeviceColumns outputs, int lanes, Words heap) {
    loaded.lanesRun += lanes;
    for (int first = 0; first < lanes; ) {
      Queue.Kernel ready = takeFused(loaded);
      if (ready != null) {
        check(ready, loaded, inputs.from(first), Math.min(lanes - first, CHECKED_LANES), heap);
        loaded.fused = ready;
      }
      int count = Math.min(loaded.launchSize.lanes(), lanes - first);
      long start = System.nanoTime();
      launch(loaded.fused, loaded, inputs.from(first), outputs.from(first), count, heap);
      queue.finish();
      loaded.launchSize.took(count, System.nanoTime() - start);
      queue.counters.add(Count.FUSED_LAUNCHES, loaded.fused == null ? 0 : 1);
      first += count;
    }
    return !loaded.comparesTerms || !takeTrouble();
  }

  /** Asks for the fused kernel of a hot program, and gives it once, when it has become ready. */
  private Queue.@Nullable Kernel takeFused(LoadedProgram loaded) {
    int length = loaded.program.instructions().size();
    if (loaded.build == null && length <= LONGEST_FUSED && loaded.lanesRun * length >= hotWork) {
      loaded.build = FusedBuild.start(loaded.program, queue);
    }
    return loaded.fused == null && loaded.build != null && loaded.build.isReady()
        ? queue.kernel(loaded.build.source, KernelSource.NAME)
        : null;
  }

  /** The self-test vouches for the interpreter, and the interpreter for each fused kernel. */
  private void check(
      Queue.Kernel fused, LoadedProgram loaded, DeviceColumns inputs, int lanes, Words heap) {
    int columns = loaded.program.outputs();
    DeviceColumns outputs = DeviceColumns.take(queue.pool, columns, lanes);
    int[][] expected = new int[columns][lanes];
    int[][] found = new int[columns][lanes];
    Transfers transfers = new Transfers(queue);
    launch(null, loaded, inputs, outputs, lanes, heap);
    transfers.receive(outputs, expected, columns, 0, lanes);
    queue.write(
        outputs.buffer(), 0, new int[columns * outputs.stride()], 0, columns * outputs.stride());
    launch(fused, loaded, inputs, outputs, lanes, heap);
    transfers.receive(outputs, found, columns, 0, lanes);
    queue.pool.give(outputs.buffer());
    if (!Arrays.deepEquals(expected, found)) {
      throw new BackendFailure("the OpenCL driver built a kernel that computes wrongly");
    }
  }

  /** Enqueues a fused kernel, or the interpreter in the place of null. */
  private void launch(
      Queue.@Nullable Kernel fused,
      LoadedProgram loaded,
      DeviceColumns inputs,
      DeviceColumns outputs,
      int lanes,
      Words heap) {
    long file = fused != null ? 1 : ProgramImage.registers(loaded.program);
    long fileWords = file * shape.tileLanes();
    int groups =
        (int) Math.min(shape.groupsFor(lanes), Math.max(1, queue.pool.largest() / fileWords));
    Buffer registers = queue.pool.take(fileWords * groups);
    queue.launch(
        fused != null ? fused : interpreter(),
        groups,
        lanes,
        loaded.image,
        lanes,
        inputs.buffer(),
        inputs.start(),
        inputs.stride(),
        outputs.buffer(),
        outputs.start(),
        outputs.stride(),
        registers,
        heap.buffer(),
        heap.length(),
        terms.constants.buffer(),
        terms.constants.length(),
        terms.arities.buffer(),
        terms.arities.length(),
        trouble);
    queue.pool.give(registers);
  }

  /** Launches a kernel on no lanes, since some drivers put off most of a build until then. */
  static void warmUp(Queue queue, Queue.Kernel kernel) {
    Buffer none = queue.pool.take(1);
    queue.launch(
        kernel, 1, 0, none, 0, none, 0, 0, none, 0, 0, none, none, 0, none, 0, none, 0, none);
    queue.finish();
  }

  private Queue.Kernel interpreter() {
    if (interpreter == null) {
      String source = KernelSource.interpreter(queue.context.hardware.exactFloats());
      interpreter = queue.kernel(source, KernelSource.NAME);
    }
    return interpreter;
  }

  private boolean takeTrouble() {
    int[] word = new int[1];
    queue.read(trouble, 0, word, 1);
    if (word[0] == 0) {
      return false;
    }
    queue.write(trouble, 0, new int[1], 0, 1);
    return true;
  }
}
