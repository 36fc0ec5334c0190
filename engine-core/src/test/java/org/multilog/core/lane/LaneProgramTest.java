package org.multilog.core.lane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class LaneProgramTest {
  private static final int INPUT = LaneProgram.FIRST_INPUT;
  private static final int OUTPUT = INPUT + 1;

  private static LaneProgram program(LaneInstruction... steps) {
    return new LaneProgram(1, 1, List.of(steps), List.of());
  }

  private static LaneInstruction step(Op op, int target, int operand) {
    return new LaneInstruction(op, target, operand, 0, 0, 0, 0);
  }

  @Test
  void countsAndPrintsBothBanks() {
    LaneProgram program = program(step(Op.WIDEN, 1, INPUT), step(Op.HALF, OUTPUT, 1));
    assertThat(program.narrowRegisters()).isEqualTo(4);
    assertThat(program.wideRegisters()).isEqualTo(2);
    assertThat(program.toString()).contains("w1 = WIDEN n2", "n3 = HALF w1");
  }

  @Test
  void refusesToReadBeforeWriting() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> program(step(Op.SCALE, OUTPUT, OUTPUT)))
        .withMessageContaining("unwritten");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> program(step(Op.HALF, OUTPUT, 0)))
        .withMessageContaining("unwritten");
  }

  @Test
  void refusesToOverwriteAnInput() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> program(step(Op.SCALE, INPUT, INPUT)))
        .withMessageContaining("overwrites");
  }

  @Test
  void refusesToLeaveAnOutputUnwritten() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> program(step(Op.SCALE, OUTPUT + 1, INPUT)))
        .withMessageContaining("never written");
  }
}
