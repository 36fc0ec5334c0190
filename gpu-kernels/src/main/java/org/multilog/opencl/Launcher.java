package org.multilog.opencl;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.LaneProgram;

/** Runs lane programs on columns that are on the device, interpreted until they are hot. */
final class Launcher {
  /** The most instructions, over all lanes, in a launch. A display's watchdog allows seconds. */
  private static final long LAUNCH_WORK = 1L << 30;

  private static final int MOST_PROGRAMS = 4096;

  /** The time of a build grows faster than the program, so a longer one is always interpreted. */
  private static final int LONGEST_FUSED = 2000;

  final DeviceTerms terms;

  private final Queue queue;
  private final Shape shape;
  private final long hotWork;
  private final IdentityHashMap<LaneProgram, LoadedProgram> programs = new IdentityHashMap<>();

  /** One word, which a kernel sets when a lane exceeds its limits. */
  private final Buffer trouble;

  private Queue.@Nullable Kernel interpreter;

  /** Makes a launcher that fuses a program once it has run {@code hotWork} instructions. */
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
    Queue.Kernel kernel = kernelFor(loaded, lanes);
    long file = loaded.fused != null ? 1 : ProgramImage.registers(loaded.program);
    long fileWords = file * shape.tileLanes();
    int mostGroups = (int) Math.max(1, queue.pool.largest() / fileWords);
    Buffer registers = queue.pool.take(fileWords * Math.min(mostGroups, shape.groupsFor(lanes)));
    int step = (int) Math.max(Shape.WIDEST, (LAUNCH_WORK / loaded.cost) & -Shape.WIDEST);
    for (int first = 0; first < lanes; first += step) {
      int count = Math.min(step, lanes - first);
      queue.launch(
          kernel,
          Math.min(mostGroups, shape.groupsFor(count)),
          count,
          loaded.image,
          count,
          inputs.buffer(),
          inputs.start() + first,
          inputs.stride(),
          outputs.buffer(),
          outputs.start() + first,
          outputs.stride(),
          registers,
          heap.buffer(),
          heap.length(),
          terms.constants.buffer(),
          terms.constants.length(),
          terms.arities.buffer(),
          terms.arities.length(),
          trouble);
    }
    queue.pool.give(registers);
    return !loaded.comparesTerms || !takeTrouble();
  }

  private Queue.Kernel kernelFor(LoadedProgram loaded, int lanes) {
    loaded.lanesRun += lanes;
    int length = loaded.program.instructions().size();
    if (loaded.fused == null && length <= LONGEST_FUSED && loaded.lanesRun * length >= hotWork) {
      loaded.fused = queue.kernel(KernelSource.fused(loaded.program), KernelSource.NAME);
    }
    if (loaded.fused != null) {
      return loaded.fused;
    }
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
