package org.multilog.core.plan.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.SimdBackend;

/** Random plans give the same exits and values with sections as without. */
class SectionPassTest {
  private static final int INPUTS = 4;
  private static final int PLANS = 300;

  @Test
  void sectionsChangeNothingThatAnExitReads() {
    Counters counters = new Counters();
    LaneBackend.Runner runner = new SimdBackend().open("", counters);
    int spared = 0;
    for (int seed = 0; seed < PLANS; seed++) {
      long before = counters.get(Count.SPARED_LANES);
      new RandomPlan(seed).check(runner);
      spared += counters.get(Count.SPARED_LANES) > before ? 1 : 0;
    }

    assertThat(spared).isGreaterThan(PLANS / 2);
  }

  private static final class RandomPlan {
    private final int seed;
    private final Random random;
    private final Path path;
    private final Logic logic;
    private final Relations relations;
    private final IntegerMath math;
    private final Assembler assembler;

    /** For each exit, the register that it reads. */
    private final List<Integer> kept = new ArrayList<>();

    RandomPlan(int seed) {
      this.seed = seed;
      random = new Random(seed);
      path = new Path(seed % 3 == 0 ? Precision.WIDE : Precision.NARROW);
      logic = path.logic();
      relations = new Relations(path);
      math = new IntegerMath(path);
      assembler = new Assembler(path, INPUTS);
    }

    void check(LaneBackend.Runner runner) {
      List<Value> values = new ArrayList<>();
      for (int i = 0; i < INPUTS; i++) {
        values.add(Value.column(i, 0, 1 << 20));
      }
      search(values, 3);
      assembler.markInstead(path.failedLanes());
      int exits = assembler.exitRegisters()[0];
      SectionPass sectionPass = assembler.assemble();
      int lanes = 1 + random.nextInt(SimdBackend.TILE + 99);
      int[][] inputs = new int[INPUTS][];
      for (int i = 0; i < INPUTS; i++) {
        inputs[i] = random.ints(lanes, 0, 4 << 3 * i).toArray();
      }
      int[][] plain = registers(runner, sectionPass.plain(), inputs);
      int[][] sectioned = registers(runner, sectionPass.sectioned(), inputs);

      assertThat(sectioned[exits]).as("the exits of plan %d", seed).isEqualTo(plain[exits]);
      for (int exit = 0; exit < kept.size(); exit++) {
        assertThat(taking(exit, sectioned, exits))
            .as("the value at exit %d of plan %d", exit, seed)
            .isEqualTo(taking(exit, plain, exits));
      }
    }

    private int[] taking(int exit, int[][] registers, int exits) {
      int[] values = registers[kept.get(exit)].clone();
      for (int lane = 0; lane < values.length; lane++) {
        values[lane] *= registers[exits][lane] >> exit & 1;
      }
      return values;
    }

    private static int[][] registers(
        LaneBackend.Runner runner, LaneProgram program, int[][] inputs) {
      int lanes = inputs[0].length;
      int[][] outputs = new int[program.outputs()][lanes];
      runner.run(program, inputs, outputs, lanes, new Heap(new Constants()));
      List<int[]> registers = new ArrayList<>(List.of(new int[lanes], new int[lanes]));
      registers.addAll(List.of(inputs));
      registers.addAll(List.of(outputs));
      return registers.toArray(int[][]::new);
    }

    /** Goals, and then either alternatives or an exit. */
    private void search(List<Value> values, int depth) {
      goals(values, 2);
      Mask lanes = path.mask();
      for (int i = depth == 0 ? 0 : random.nextInt(4); i > 0; i--) {
        search(new ArrayList<>(values), depth - 1);
        path.moveTo(lanes);
      }
      if (kept.size() < Integer.SIZE - 1) {
        kept.add(assembler.keep(values.get(values.size() - 1)));
        assembler.mark(lanes);
      }
    }

    private void goals(List<Value> values, int depth) {
      for (int i = 1 + random.nextInt(6); i > 0; i--) {
        switch (random.nextInt(depth == 0 ? 5 : 7)) {
          case 0 -> path.keep(test(values));
          case 5 -> negation(values, depth - 1);
          case 6 -> conditional(values, depth - 1);
          default -> values.add(calculation(values));
        }
      }
    }

    private void negation(List<Value> values, int depth) {
      Mask lanes = path.mask();
      path.keep(test(values));
      goals(new ArrayList<>(values), depth);
      Mask solved = logic.beyond(path.mask(), lanes);
      path.moveTo(lanes);
      path.keep(logic.not(solved));
    }

    private void conditional(List<Value> values, int depth) {
      Mask lanes = path.mask();
      Mask condition = test(values);
      Mask[] ends = new Mask[2];
      Value[] results = new Value[2];
      for (int branch = 0; branch < 2; branch++) {
        List<Value> own = new ArrayList<>(values);
        path.keep(branch == 0 ? condition : logic.not(condition));
        goals(own, depth);
        results[branch] = own.get(own.size() - 1);
        ends[branch] = logic.beyond(path.mask(), lanes);
        path.moveTo(lanes);
      }
      values.add(relations.select(ends[0], results[0], results[1]));
      path.keep(logic.or(ends[0], ends[1]));
    }

    private Mask test(List<Value> values) {
      Value digit = new Bitwise(path).and(any(values), Value.of(3));
      return switch (random.nextInt(4)) {
        case 0 -> relations.less(any(values), any(values));
        case 1 -> relations.equal(digit, Value.of(random.nextInt(4)));
        case 2 -> logic.not(relations.equal(digit, Value.of(1)));
        default -> relations.less(Value.of(1), digit);
      };
    }

    private Value calculation(List<Value> values) {
      Value a = any(values);
      Value b = any(values);
      return switch (random.nextInt(6)) {
        case 0 -> math.multiply(a, b);
        case 1 -> new Division(path).modulo(a, math.add(b, Value.of(1)));
        case 2 -> math.add(a, relations.select(test(values), Value.of(3), Value.of(0)));
        case 3 -> math.max(a, b);
        case 4 -> math.subtract(a, b);
        default -> math.add(a, b);
      };
    }

    private Value any(List<Value> values) {
      return values.get(random.nextInt(values.size()));
    }
  }
}
