package org.multilog.opencl;

import java.nio.IntBuffer;
import java.util.List;
import org.multilog.core.lane.LaneInstruction;
import org.multilog.core.lane.LaneProgram;

/**
 * A lane program as words, which {@code prelude.cl} reads: a header, the instructions, and then the
 * tables. The constant of an instruction that reads a table is the table's place and length.
 */
final class ProgramImage {
  private static final int HEADER_WORDS = 8;
  private static final int INSTRUCTION_WORDS = 8;

  private ProgramImage() {}

  static int[] of(LaneProgram program) {
    List<int[]> tables = program.tables();
    int[] places = new int[tables.size()];
    int size = HEADER_WORDS + INSTRUCTION_WORDS * program.instructions().size();
    for (int i = 0; i < places.length; i++) {
      places[i] = size;
      // A spare word lets a kernel read entry 0 of an empty table.
      size += tables.get(i).length + 1;
    }
    IntBuffer words = IntBuffer.allocate(size);
    words.put(program.instructions().size()).put(program.inputs()).put(program.outputs());
    words.put(program.narrowRegisters()).put(registers(program)).position(HEADER_WORDS);
    for (LaneInstruction step : program.instructions()) {
      words.put(Operations.code(step.op())).put(step.target());
      words.put(step.a()).put(step.b()).put(step.c());
      if (Operations.readsTable(step.op())) {
        words.put(places[(int) step.k()]).put(tables.get((int) step.k()).length);
      } else {
        words.put((int) step.k()).put((int) (step.k() >> Integer.SIZE));
      }
      words.put(step.j());
    }
    for (int[] table : tables) {
      words.put(table).put(0);
    }
    return words.array();
  }

  /** The words of registers for a lane. The count is even, so that wide ones are aligned. */
  static int registers(LaneProgram program) {
    return ((program.narrowRegisters() + 1) & ~1) + 2 * program.wideRegisters();
  }
}
