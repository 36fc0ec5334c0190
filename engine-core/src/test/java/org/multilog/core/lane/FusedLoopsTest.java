package org.multilog.core.lane;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.fused.LoopTrials;
import org.multilog.core.lane.fused.ProgramFusion;
import org.multilog.core.lane.fused.RangeScan;

/** Random lane programs do the same in fused loops as in the scalar reference. */
class FusedLoopsTest {
  private static final int PROGRAMS = 150;
  private static final int INPUTS = 3;
  private static final int OUTPUTS = 2;
  private static final int FIRST_OUTPUT = LaneProgram.FIRST_INPUT + INPUTS;
  private static final int TEMPORARIES = 3;

  /** The narrow operations on integers. The last two never fuse, and so divide a program. */
  private static final List<Op> OPS =
      List.of(
          Op.CONSTANT,
          Op.ADD,
          Op.SUBTRACT,
          Op.SCALE,
          Op.MULTIPLY,
          Op.ABSOLUTE,
          Op.AND,
          Op.OR,
          Op.XOR,
          Op.AND_NOT,
          Op.EXTRACT,
          Op.SHIFT_LEFT,
          Op.SHIFT_RIGHT,
          Op.SELECT,
          Op.ADD_IF,
          Op.EQUAL,
          Op.DIFFER,
          Op.BELOW,
          Op.OUTSIDE,
          Op.QUOTIENT,
          Op.GCD);

  private static final int[] AWKWARD = {
    0, 0, 1, -1, 2, 31, 32, Integer.MIN_VALUE, Integer.MAX_VALUE
  };
  private static final int[] LENGTHS = {1, 7, 67, 1001, SimdBackend.TILE + 3};

  private final Random random = new Random(20);
  private final Heap heap = new Heap(new Constants());
  private final LaneBackend.Runner reference = new ScalarBackend().open("", new Counters());

  @Test
  void aFusedProgramGivesTheSameOutputs() {
    for (int i = 0; i < PROGRAMS; i++) {
      LaneProgram program = program(30, OPS);
      int lanes = LENGTHS[i % LENGTHS.length];
      int[][] inputs = new int[INPUTS][lanes];
      for (int[] column : inputs) {
        Arrays.setAll(column, lane -> number());
      }
      int[][] expected = new int[OUTPUTS][lanes];
      reference.run(program, inputs, expected, lanes, heap);

      Counters counters = new Counters();
      int[][] actual = new int[OUTPUTS][lanes];
      ProgramFusion.start(program, LoopTrials.TRUSTING);
      new SimdBackend().open("", counters).run(program, inputs, actual, lanes, heap);

      assertThat(actual).as("%s", program).isDeepEqualTo(expected);
      assertThat(counters.get(Count.FUSED_OPERATIONS)).as("%s", program).isPositive();
    }
  }

  @Test
  void aScanFindsTheChildrenWhoseOutputsAreNotZero() {
    List<RangeScan.Source> sources =
        List.of(
            new RangeScan.Source(0, -5, true),
            new RangeScan.Source(1, 3, false),
            new RangeScan.Source(1, 0, true));
    int survivors = 0;
    int dropped = 0;
    for (int i = 0; i < PROGRAMS; i++) {
      LaneProgram program = program(3, OPS.subList(0, OPS.size() - 2));
      int lanes = LENGTHS[i % (LENGTHS.length - 1)];
      int[][] parents = {{0, number()}, {0, number()}};
      int[][] inputs = new int[INPUTS][lanes];
      Arrays.setAll(inputs[0], lane -> parents[0][1] - 5 + 2 + lane);
      Arrays.fill(inputs[1], parents[1][1] + 3);
      Arrays.setAll(inputs[2], lane -> parents[1][1] + 2 + lane);
      int[][] outputs = new int[OUTPUTS][lanes];
      reference.run(program, inputs, outputs, lanes, heap);

      RangeScan scan =
          RangeScan.start(program, sources, List.of(FIRST_OUTPUT), LoopTrials.TRUSTING);
      assertThat(scan.isReady()).as("%s", program).isTrue();
      RangeScan.Scanner scanner = new RangeScan.Scanner();
      scanner.scan(scan, parents, 1, 2, lanes);
      for (int lane = 0; lane < lanes; lane++) {
        boolean survives = scanner.nextSurvivor(lane) == lane;
        assertThat(survives).as("%s", program).isEqualTo(outputs[0][lane] != 0);
        survivors += survives ? 1 : 0;
        dropped += survives ? 0 : 1;
      }
    }
    assertThat(Math.min(survivors, dropped)).isGreaterThan(PROGRAMS);
  }

  /** It writes its few registers again and again, and its outputs last. */
  private LaneProgram program(int length, List<Op> ops) {
    List<Integer> written = new ArrayList<>();
    for (int register = 0; register < FIRST_OUTPUT; register++) {
      written.add(register);
    }
    List<LaneInstruction> steps = new ArrayList<>();
    for (int left = length - 1; left >= 0; left--) {
      Op op = ops.get(random.nextInt(ops.size()));
      int[] operands = new int[3];
      for (int i = 0; i < op.operands(); i++) {
        operands[i] = written.get(random.nextInt(written.size()));
      }
      int target = FIRST_OUTPUT + (left < OUTPUTS ? left : random.nextInt(OUTPUTS + TEMPORARIES));
      steps.add(
          new LaneInstruction(
              op, target, operands[0], operands[1], operands[2], number(), number()));
      written.add(target);
    }
    return new LaneProgram(INPUTS, OUTPUTS, steps, List.of());
  }

  private int number() {
    return random.nextBoolean()
        ? AWKWARD[random.nextInt(AWKWARD.length)]
        : random.nextInt(200) - 100;
  }
}
