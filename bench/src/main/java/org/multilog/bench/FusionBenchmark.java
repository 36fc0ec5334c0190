package org.multilog.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.lane.LaneInstruction;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Op;
import org.multilog.core.lane.SimdBackend;
import org.multilog.core.lane.fused.LoopTrials;
import org.multilog.core.lane.fused.ProgramFusion;
import org.multilog.core.lane.fused.RangeScan;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The lanes per nanosecond of three kinds of stage, one operation at a time and fused. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(SimdBackend.TILE)
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls the set-up.
public class FusionBenchmark {
  private static final int LANES = SimdBackend.TILE;
  private static final int ZERO = LaneProgram.ZERO;
  private static final int ONES = LaneProgram.ONES;
  private static final int X = LaneProgram.FIRST_INPUT;
  private static final int Y = X + 1;
  private static final int OUT = Y + 1;
  private static final int EVEN = OUT + 1;
  private static final int HALF = EVEN + 1;

  @Param({"false", "true"})
  public boolean fused;

  private final Heap heap = new Heap(new Constants());
  private final LaneBackend.Runner runner = new SimdBackend().open("", new Counters());
  private final RangeScan.Scanner scanner = new RangeScan.Scanner();
  private final int[][] inputs = new int[2][LANES];
  private final int[][] outputs = new int[1][LANES];
  private LaneProgram tests;
  private LaneProgram loop;
  private LaneProgram square;
  private RangeScan scan;

  /** Makes the programs. */
  @Setup
  public void open() {
    Arrays.setAll(inputs[0], lane -> lane + 1);
    Arrays.fill(inputs[1], 3);
    List<LaneInstruction> differences = new ArrayList<>();
    List<LaneInstruction> steps = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      int last = i == 0 ? X : OUT;
      differences.add(new LaneInstruction(Op.DIFFER, OUT, i == 0 ? ONES : OUT, X, Y, i - 8, 0));
      steps.add(new LaneInstruction(Op.EXTRACT, EVEN, last, 0, 0, 1, 0));
      steps.add(new LaneInstruction(Op.EQUAL, EVEN, ONES, EVEN, ZERO, 0, 0));
      steps.add(new LaneInstruction(Op.EXTRACT, HALF, last, 0, 0, -1, 1));
      steps.add(new LaneInstruction(Op.SCALE, OUT, last, 0, 0, 3, 1));
      steps.add(new LaneInstruction(Op.SELECT, OUT, EVEN, HALF, OUT, 0, 0));
    }
    tests = program(differences);
    loop = program(steps);
    square =
        program(
            List.of(
                new LaneInstruction(Op.MULTIPLY, OUT, X, X, 0, 0, 0),
                new LaneInstruction(Op.EQUAL, OUT, ONES, OUT, Y, 0, 0)));
    List<RangeScan.Source> sources =
        List.of(new RangeScan.Source(0, 0, true), new RangeScan.Source(1, 0, false));
    scan = RangeScan.start(square, sources, List.of(OUT), LoopTrials.TRUSTING);
  }

  private LaneProgram program(List<LaneInstruction> instructions) {
    LaneProgram program = new LaneProgram(2, 1, instructions, List.of());
    if (fused) {
      ProgramFusion.start(program, LoopTrials.TRUSTING);
    }
    return program;
  }

  /** Sixteen disequations in a row, as in queens. */
  @Benchmark
  public int[][] tests() {
    runner.run(tests, inputs, outputs, LANES, heap);
    return outputs;
  }

  /** Sixteen turns of a loop with a branch, as in collatz. */
  @Benchmark
  public int[][] unrolledLoop() {
    runner.run(loop, inputs, outputs, LANES, heap);
    return outputs;
  }

  /** Generating a range and testing it, as in triples. */
  @Benchmark
  public int range() {
    if (fused) {
      scanner.scan(scan, inputs, 0, 0, LANES);
      return scanner.nextSurvivor(0);
    }
    for (int lane = 0; lane < LANES; lane++) {
      inputs[0][lane] = lane + 1;
    }
    Arrays.fill(inputs[1], 3);
    runner.run(square, inputs, outputs, LANES, heap);
    return outputs[0][0];
  }
}
