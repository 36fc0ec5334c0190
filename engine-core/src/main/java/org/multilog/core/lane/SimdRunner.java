package org.multilog.core.lane;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters.Count;

/** Dispatches the instructions of one thread to loops, on as few lanes as its sections allow. */
final class SimdRunner implements LaneBackend.Runner {
  private static final int TILE = SimdBackend.TILE;

  /** How many lanes of a mask are looked at to tell how full it is. */
  private static final int SAMPLE = 32;

  /** What it costs to choose the lanes of a mask, for each lane. An addition costs 1. */
  private static final int CHOICE_COST = 6;

  /** What it costs to move a lane of a register between tiles. */
  private static final int MOVE_COST = 5;

  /** What it costs to start a loop, in lanes. */
  private static final int LOOP_COST = 128;

  private final Counters counters;
  private final Tile whole = new Tile(TILE);
  private long spared;
  private long fused;

  SimdRunner(Counters counters) {
    this.counters = counters;
  }

  @Override
  public boolean packsSections() {
    return true;
  }

  @Override
  public void run(LaneProgram program, int[][] inputs, int[][] outputs, int lanes, Heap heap) {
    whole.provide(program);
    int[][] narrow = whole.narrow;
    int firstOutput = program.firstOutput();
    if (lanes <= TILE) {
      System.arraycopy(inputs, 0, narrow, LaneProgram.FIRST_INPUT, program.inputs());
      System.arraycopy(outputs, 0, narrow, firstOutput, program.outputs());
      runTile(program, lanes, heap);
      return;
    }
    for (int start = 0; start < lanes; start += TILE) {
      int count = Math.min(TILE, lanes - start);
      for (int i = 0; i < program.inputs(); i++) {
        System.arraycopy(inputs[i], start, narrow[LaneProgram.FIRST_INPUT + i], 0, count);
      }
      runTile(program, count, heap);
      for (int i = 0; i < program.outputs(); i++) {
        System.arraycopy(narrow[firstOutput + i], 0, outputs[i], start, count);
      }
    }
  }

  private void runTile(LaneProgram program, int lanes, Heap heap) {
    runPart(program, 0, program.instructions().size(), program.sections(), whole, lanes, heap);
    if (spared > 0) {
      counters.add(Count.SPARED_LANES, spared);
      spared = 0;
    }
    if (fused > 0) {
      counters.add(Count.FUSED_OPERATIONS, fused);
      fused = 0;
    }
  }

  private void runPart(
      LaneProgram program,
      int from,
      int to,
      List<Section> sections,
      Tile tile,
      int lanes,
      Heap heap) {
    int next = from;
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i);
      runStraight(program, next, section.from(), tile, lanes, heap);
      if (!runPacked(program, section, tile, lanes, heap)) {
        runPart(program, section.from(), section.to(), section.inner(), tile, lanes, heap);
      }
      next = section.to();
    }
    runStraight(program, next, to, tile, lanes, heap);
  }

  /** Runs a section on the lanes of its mask alone if that is quicker, and says whether it was. */
  private boolean runPacked(LaneProgram program, Section section, Tile tile, int lanes, Heap heap) {
    int[] mask = tile.narrow[section.mask()];
    if (tile.capacity <= SAMPLE || !pays(section, estimate(mask, lanes), lanes)) {
      return false;
    }
    Tile packed = tile.half();
    int count = packed.choose(mask, lanes);
    if (count > packed.capacity) {
      return false;
    }
    packed.provide(program);
    if (count > 0) {
      for (int i = 0; i < section.reads().size(); i++) {
        packed.pack(tile, section.reads().get(i), count);
      }
      runPart(program, section.from(), section.to(), section.inner(), packed, count, heap);
    }
    for (int i = 0; i < section.writes().size(); i++) {
      packed.unpack(tile, section.writes().get(i), count, lanes);
    }
    spared += (long) (lanes - count) * (section.to() - section.from());
    return true;
  }

  /** Siblings are neighbours, so the lanes that are looked at lie in no regular pattern. */
  private static int estimate(int[] mask, int lanes) {
    int count = 0;
    for (int i = 1; i <= SAMPLE; i++) {
      count -= mask[((i * 40_503 & 0xffff) * lanes) >>> 16];
    }
    return count * lanes / SAMPLE;
  }

  private static boolean pays(Section section, int count, int lanes) {
    int writes = section.writes().size();
    int moves = section.reads().size() + writes;
    long price =
        (long) lanes * (CHOICE_COST + writes) + (long) moves * (count * MOVE_COST + LOOP_COST);
    return count == 0 || (2 * count < lanes && price < (long) (lanes - count) * section.cost());
  }

  private void runStraight(LaneProgram program, int from, int to, Tile tile, int lanes, Heap heap) {
    List<LaneInstruction> instructions = program.instructions();
    FusedLoop.@Nullable Use[] loops = program.fusedLoops();
    for (int i = from; i < to; ) {
      FusedLoop.Use use = loops == null ? null : loops[i];
      if (use != null) {
        fused += (long) use.loop().run(tile.narrow, use.operands(), lanes) * (use.to() - i);
        i = use.to();
        continue;
      }
      LaneInstruction step = instructions.get(i++);
      Op op = step.op();
      if (op.givesWide() || (op.operands() > 0 && op.takesWide(0))) {
        WideLoops.run(step, tile, lanes);
      } else {
        NarrowLoops.run(step, tile, lanes, program, heap);
      }
    }
  }
}
