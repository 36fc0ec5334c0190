package org.multilog.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.multilog.core.lane.Backends;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.lane.LaneInstruction;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Op;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Term;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time of a lane program that applies one operation 32 times, on columns of the host. For
 * {@code opencl} that includes the transfers and the launch. The result is checked against {@code
 * scalar}.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls the set-up.
public class LaneBenchmark {
  private static final int REPEATS = 32;
  private static final int INPUTS = 3;
  private static final int FIRST = LaneProgram.FIRST_INPUT;
  private static final int SUM = FIRST + INPUTS;
  private static final int RESULT = SUM + 1;

  @Param({"scalar", "simd", "opencl"})
  public String backend;

  /** Any operation may be named on the command line. */
  @Param({"ADD", "DIFFER", "QUOTIENT", "LOOKUP", "FETCH", "SAME", "WIDE_MULTIPLY", "FLOAT_DIVIDE"})
  public String operation;

  @Param({"2048", "65536"})
  public int lanes;

  private final Heap heap = new Heap(new Constants());
  private LaneBackend.Runner runner;
  private LaneProgram program;
  private int[][] inputs;
  private int[][] outputs;

  /** Makes the program, and inputs that are small integers or, for terms, short lists. */
  @Setup
  public void open() {
    Op op = Op.valueOf(operation);
    Random random = new Random(1);
    int[] lists = new int[256];
    Arrays.setAll(lists, i -> heap.put(Lists.of(List.<Term>of(Int.of(i % 2), Int.of(i % 3)))));
    boolean terms = op == Op.FETCH || op == Op.SAME;
    inputs = new int[INPUTS][lanes];
    for (int[] column : inputs) {
      Arrays.setAll(column, i -> terms ? lists[random.nextInt(256)] : 1 + random.nextInt(255));
    }
    outputs = new int[1][lanes];
    program = repeating(op);
    runner = Backends.named(backend).open("", new Counters());
  }

  /** Each result is added to the output, so that no compiler can drop it. */
  private static LaneProgram repeating(Op op) {
    List<LaneInstruction> steps = new ArrayList<>();
    steps.add(new LaneInstruction(Op.CONSTANT, SUM, 0, 0, 0, 0, 0));
    for (int input = FIRST; input < SUM; input++) {
      steps.add(new LaneInstruction(Op.WIDEN, input, input, 0, 0, 0, 0));
      if (op.name().startsWith("FLOAT")) {
        steps.add(new LaneInstruction(Op.TO_FLOAT, input, input, 0, 0, 0, 0));
      }
    }
    for (int i = 0; i < REPEATS; i++) {
      int[] operands = new int[INPUTS];
      for (int place = 0; place < op.operands(); place++) {
        operands[place] = FIRST + (i + place) % INPUTS;
      }
      steps.add(new LaneInstruction(op, RESULT, operands[0], operands[1], operands[2], i % 2, i));
      if (op.givesWide()) {
        steps.add(new LaneInstruction(Op.HALF, RESULT, RESULT, 0, 0, 0, 0));
      }
      steps.add(new LaneInstruction(Op.ADD, SUM, SUM, RESULT, 0, 0, 0));
    }
    int[] table = new int[256];
    Arrays.setAll(table, i -> 3 * i);
    return new LaneProgram(INPUTS, 1, steps, List.of(table, table));
  }

  @Benchmark
  public int[][] run() {
    runner.run(program, inputs, outputs, lanes, heap);
    return outputs;
  }

  /** Fails the benchmark if its last run was wrong. */
  @TearDown
  public void check() {
    runner.close();
    int[][] expected = new int[1][lanes];
    try (LaneBackend.Runner scalar = Backends.named("scalar").open("", new Counters())) {
      scalar.run(program, inputs, expected, lanes, heap);
    }
    if (!Arrays.deepEquals(outputs, expected)) {
      throw new IllegalStateException(backend + " and scalar disagree on " + operation);
    }
  }
}
