package org.multilog.opencl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneInstruction;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Op;
import org.multilog.core.lane.ScalarBackend;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.opencl.driver.Buffer;

/** What a device must get right before its first use: a long loop, each operation, a search. */
final class SelfTest {
  /** Mesa's llvmpipe silently ends the loops of a work item after 65,535 turns in all. */
  private static final int TURNS = 100_000;

  /** More than a group, and no whole number of vectors. */
  private static final int LANES = 133;

  /** Three columns of numbers, which also make the wide operands, and then two of terms. */
  private static final int NUMBERS = 3;

  private static final int INPUTS = NUMBERS + 2;
  private static final int FIRST_OUTPUT = LaneProgram.FIRST_INPUT + INPUTS;
  private static final int[] EXTREMES = {0, 1, -1, 7, 64, Integer.MIN_VALUE, Integer.MAX_VALUE};

  private SelfTest() {}

  /** What the device got wrong, or null. Unless it passes, the context is given up. */
  static @Nullable String run(DeviceContext context, Counters counters) {
    Counters own = new Counters();
    try (Queue queue = new Queue(context, own)) {
      boolean passed = false;
      try {
        String mistake = checkLoop(queue);
        mistake = mistake != null ? mistake : checkOperations(queue);
        if (mistake == null && !SampleSearch.isRightOn(queue)) {
          mistake = "it got a small search wrong";
        }
        passed = mistake == null;
        return mistake;
      } finally {
        if (!passed) {
          context.fail();
        }
        counters.add(Count.KERNELS_BUILT, own.get(Count.KERNELS_BUILT));
      }
    }
  }

  private static @Nullable String checkLoop(Queue queue) {
    int[] expected = {0, 1};
    Buffer words = queue.upload(expected);
    String source = KernelSource.interpreter(queue.context.hardware.exactFloats());
    queue.launch(queue.kernel(source, "spin"), 1, 1, words, TURNS);
    for (; expected[0] < TURNS; expected[0]++) {
      expected[1] = (expected[1] ^ (expected[1] >>> 7)) * 69069 + 1;
    }
    int[] found = new int[expected.length];
    queue.read(words, 0, found, found.length);
    if (found[0] != TURNS) {
      return "it ended a loop of " + TURNS + " turns after " + found[0];
    }
    return found[1] == expected[1] ? null : "it computed a long loop wrongly";
  }

  private static @Nullable String checkOperations(Queue queue) {
    boolean floats = queue.context.hardware.exactFloats();
    List<Op> ops =
        Arrays.stream(Op.values())
            .filter(op -> !op.needsHost() && (floats || !Operations.needsFloats(op)))
            .toList();
    LaneProgram program = program(ops);
    Heap heap = new Heap(new Constants());
    int[][] inputs = inputs(heap);
    int[][] expected = new int[program.outputs()][LANES];
    int[][] found = new int[program.outputs()][LANES];
    new ScalarBackend().open("", new Counters()).run(program, inputs, expected, LANES, heap);
    if (!new OpenClRunner(queue, Launcher.NEVER).runOnDevice(program, inputs, found, LANES, heap)) {
      return "it could not compare two small terms";
    }
    for (int output = 0; output < found.length; output++) {
      if (!Arrays.equals(expected[output], found[output])) {
        return "it computed " + ops.get(output / 2) + " wrongly";
      }
    }
    return null;
  }

  /** Each operation has two outputs: the halves of a wide result, or a narrow one twice. */
  private static LaneProgram program(List<Op> ops) {
    List<LaneInstruction> steps = new ArrayList<>();
    for (int i = 0; i < NUMBERS; i++) {
      int next = LaneProgram.FIRST_INPUT + (i + 1) % NUMBERS;
      steps.add(new LaneInstruction(Op.JOIN, i, LaneProgram.FIRST_INPUT + i, next, 0, 0, 0));
    }
    int output = FIRST_OUTPUT;
    for (Op op : ops) {
      for (int half = 0; half < 2; half++, output++) {
        int target = op.givesWide() ? NUMBERS : output;
        steps.add(
            new LaneInstruction(
                op, target, operand(op, 0), operand(op, 1), operand(op, 2), half, 3 * half));
        if (op.givesWide()) {
          steps.add(
              new LaneInstruction(Op.HALF, output, target, 0, 0, (long) half * Integer.SIZE, 0));
        }
      }
    }
    List<int[]> tables = List.of(new int[] {7}, IntStream.of(EXTREMES).sorted().toArray());
    return new LaneProgram(INPUTS, output - FIRST_OUTPUT, steps, tables);
  }

  private static int operand(Op op, int index) {
    int firstTerm = LaneProgram.FIRST_INPUT + NUMBERS;
    if (index >= op.operands()) {
      return LaneProgram.ZERO;
    } else if (op == Op.FETCH) {
      return firstTerm;
    } else if (op.comparesTerms()) {
      return index == 0 ? LaneProgram.ONES : firstTerm + index - 1;
    }
    return op.takesWide(index) ? index : LaneProgram.FIRST_INPUT + index;
  }

  private static int[][] inputs(Heap heap) {
    Random random = new Random(1);
    Functor pair = Functor.of(Atom.of("-"), 2);
    int[][] columns = new int[INPUTS][LANES];
    for (int lane = 0; lane < LANES; lane++) {
      for (int i = 0; i < NUMBERS; i++) {
        columns[i][lane] =
            random.nextBoolean() ? EXTREMES[random.nextInt(EXTREMES.length)] : random.nextInt();
      }
      for (int i = NUMBERS; i < INPUTS; i++) {
        Term[] arguments = {Int.of(random.nextInt(2)), Int.of(Long.MAX_VALUE - random.nextInt(2))};
        columns[i][lane] = heap.put(Struct.of(pair, arguments));
      }
    }
    return columns;
  }
}
