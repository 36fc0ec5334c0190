package org.multilog.core.lane;

import java.util.Arrays;
import java.util.List;

/**
 * The registers of one thread, and the dispatch of instructions to loops.
 *
 * <p>Every register is an array of its own, indexed from 0: with offsets into shared arrays the JIT
 * compiler cannot rule out overlap, and does not vectorise.
 */
final class SimdRunner implements Backend.Runner {
  private static final int TILE = SimdBackend.TILE;

  private int[][] own = new int[0][];
  private int[][] narrow = new int[0][];
  private long[][] wide = new long[0][];

  @Override
  public void run(LaneProgram program, int[][] inputs, int[][] outputs, int lanes, Heap heap) {
    provide(program);
    int firstOutput = program.firstOutput();
    System.arraycopy(own, 0, narrow, 0, program.narrowRegisters());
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

  private void provide(LaneProgram program) {
    int had = own.length;
    if (had < program.narrowRegisters()) {
      own = Arrays.copyOf(own, program.narrowRegisters());
      narrow = new int[own.length][];
      for (int i = had; i < own.length; i++) {
        own[i] = new int[TILE];
      }
      Arrays.fill(own[LaneProgram.ONES], -1);
    }
    had = wide.length;
    if (had < program.wideRegisters()) {
      wide = Arrays.copyOf(wide, program.wideRegisters());
      for (int i = had; i < wide.length; i++) {
        wide[i] = new long[TILE];
      }
    }
  }

  private void runTile(LaneProgram program, int lanes, Heap heap) {
    List<Instruction> instructions = program.instructions();
    for (int i = 0; i < instructions.size(); i++) {
      Instruction step = instructions.get(i);
      Op op = step.op();
      if (op.givesWide() || (op.operands() > 0 && op.takesWide(0))) {
        WideLoops.run(step, narrow, wide, lanes);
      } else {
        NarrowLoops.run(step, narrow, lanes, program, heap);
      }
    }
  }
}
