package org.multilog.core.lane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.core.lane.LaneSamples.struct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Lists;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.StandardOrder;

/** A back end gives what {@link ScalarBackend} gives, bit for bit. */
public abstract class BackendContract {
  private static final int TILE = SimdBackend.TILE;
  private static final int UNTOUCHED = 0x5eed;

  /** Either side of the vectors of a CPU, of the tile of a kernel, and of the tile of simd. */
  private static final int[] LENGTHS = {
    0, 1, 3, 4, 5, 7, 8, 9, 15, 16, 17, 255, 256, 257, TILE - 1, TILE, TILE + 1, 2 * TILE + 1
  };

  /** Whether the cells in the two inputs are the same term. */
  protected static final LaneProgram SAME =
      new LaneProgram(
          2, 1, List.of(new LaneInstruction(Op.SAME, 4, LaneProgram.ONES, 2, 3, 0, 0)), List.of());

  protected final Counters counters = new Counters();

  protected abstract LaneBackend.Runner open();

  /** A program that applies an operation, and perhaps others with it. */
  protected LaneProgram programWith(Op op) {
    return LaneSamples.program(List.of(op));
  }

  protected int[] lengths() {
    return LENGTHS.clone();
  }

  /** Checks the counters after an operation has run. */
  protected void checkHowItRan(Op op) {}

  @ParameterizedTest
  @EnumSource(Op.class)
  void operationAgreesWithScalar(Op op) {
    LaneSamples samples = new LaneSamples();
    LaneProgram program = programWith(op);
    try (LaneBackend.Runner runner = open()) {
      for (int lanes : lengths()) {
        assertAgrees(runner, program, samples.inputs(lanes), lanes, samples.heap());
      }
    }
    checkHowItRan(op);
  }

  @Test
  void dividesByAConstantAsByAColumn() {
    int[] divisors = {2, 3, 7, 10, 641, 1 << 16, (1 << 30) + 1, Integer.MAX_VALUE};
    List<LaneInstruction> divisions = new ArrayList<>();
    for (int divisor : divisors) {
      divisions.add(new LaneInstruction(Op.QUOTIENT, 3 + divisions.size(), 2, 0, 0, divisor, 0));
    }
    int[] dividends = new Random(5).ints(600).toArray();
    for (int i = 0; i < 100; i++) {
      dividends[i] = Integer.MAX_VALUE - 50 + i;
      dividends[100 + i] = i - 50;
    }
    LaneProgram program = new LaneProgram(1, divisors.length, divisions, List.of());
    try (LaneBackend.Runner runner = open()) {
      assertAgrees(runner, program, new int[][] {dividends}, 600, new LaneSamples().heap());
    }
  }

  @Test
  void targetMayBeAnOperand() {
    LaneInstruction seed = new LaneInstruction(Op.SCALE, 3, 2, 0, 0, 3, 1);
    LaneInstruction square = new LaneInstruction(Op.MULTIPLY, 3, 3, 3, 0, 0, 0);
    LaneProgram program = new LaneProgram(1, 1, List.of(seed, square, square), List.of());
    try (LaneBackend.Runner runner = open()) {
      assertThat(run(runner, program, new int[][] {{0, 1, 2}}, 3, new LaneSamples().heap())[0])
          .containsExactly(1, 256, 2401, UNTOUCHED);
    }
  }

  @Test
  void seesTermsThatReplaceTruncatedOnes() {
    Heap heap = new Heap(new Constants());
    int kept = heap.put(struct("f", Int.of(2)));
    int mark = heap.top();
    try (LaneBackend.Runner runner = open()) {
      for (int value = 0; value < 4; value++) {
        heap.truncate(mark);
        int[][] inputs = {{kept}, {heap.put(struct("f", Int.of(value)))}};
        assertThat(run(runner, SAME, inputs, 1, heap)[0][0]).isEqualTo(value == 2 ? -1 : 0);
      }
    }
  }

  @Test
  void comparesLongAndDeepTerms() {
    Heap heap = new Heap(new Constants());
    try (LaneBackend.Runner runner = open()) {
      for (int size : new int[] {10, 30, 500, 3000}) {
        for (boolean deep : size <= 500 ? new boolean[] {false, true} : new boolean[] {false}) {
          int original = heap.constants().put(chain(size, deep, 0));
          int[][] inputs = {
            {original, original}, {heap.put(chain(size, deep, 0)), heap.put(chain(size, deep, 1))}
          };
          assertThat(run(runner, SAME, inputs, 2, heap)[0]).containsExactly(-1, 0, UNTOUCHED);
        }
      }
    }
  }

  private static Term chain(int size, boolean deep, int end) {
    Term term = Int.of(end);
    for (int i = 0; i < size; i++) {
      term = deep ? struct("link", term, Int.of(i)) : struct("link", Int.of(i), term);
    }
    return term;
  }

  /** Compares every output, and checks that nothing is written beyond the lanes. */
  public static void assertAgrees(
      LaneBackend.Runner runner, LaneProgram program, int[][] inputs, int lanes, Heap heap) {
    LaneBackend.Runner scalar = new ScalarBackend().open("", new Counters());
    int[][] expected = run(scalar, program, inputs, lanes, heap);
    int[][] actual = run(runner, program, inputs, lanes, heap);
    for (int output = 0; output < expected.length; output++) {
      assertThat(Arrays.mismatch(actual[output], expected[output]))
          .as("the first wrong lane of %d in output %d of %s", lanes, output, program)
          .isEqualTo(-1);
    }
  }

  private static int[][] run(
      LaneBackend.Runner runner, LaneProgram program, int[][] inputs, int lanes, Heap heap) {
    int[][] outputs = new int[program.outputs()][lanes + 1];
    for (int[] column : outputs) {
      Arrays.fill(column, UNTOUCHED);
    }
    runner.run(program, inputs, outputs, lanes, heap);
    return outputs;
  }

  @Test
  void searchesAndMeasuresLists() {
    Heap heap = new Heap(new Constants());
    int cons = heap.header(Functor.CONS);
    int nil = heap.put(Atom.NIL);
    List<Term> terms = LaneSamples.terms();
    int list = heap.put(Lists.of(terms.subList(1, terms.size())));
    int open = heap.put(Lists.of(terms.subList(1, 3), Int.of(0)));
    int huge = heap.put(Lists.of(Collections.nCopies(Heap.MOST_MEASURED + 1, Atom.NIL)));
    int absent = heap.put(terms.get(0));
    int present = heap.constants().put(terms.get(terms.size() - 1));
    int[][] inputs = {{present, absent, absent, absent, absent}, {list, list, nil, open, huge}};
    LaneProgram find =
        new LaneProgram(
            2,
            1,
            List.of(new LaneInstruction(Op.FIND, 4, LaneProgram.ONES, 2, 3, cons, nil)),
            List.of());
    LaneProgram length =
        new LaneProgram(
            2, 1, List.of(new LaneInstruction(Op.LENGTH, 4, 3, 0, 0, cons, nil)), List.of());
    try (LaneBackend.Runner runner = open()) {
      assertThat(run(runner, find, inputs, 5, heap)[0])
          .containsExactly(1, 0, 0, Heap.NO_LIST, Heap.TOO_LONG, UNTOUCHED);
      assertThat(run(runner, length, inputs, 5, heap)[0])
          .containsExactly(15, 15, 0, Heap.NO_LIST, Heap.TOO_LONG, UNTOUCHED);
    }
  }

  @Test
  void ordersTermsAsTheSequentialMachineDoes() {
    Heap heap = new Heap(new Constants());
    LaneProgram order =
        new LaneProgram(
            2,
            1,
            List.of(new LaneInstruction(Op.ORDER, 4, LaneProgram.ONES, 2, 3, 0, 0)),
            List.of());
    try (LaneBackend.Runner runner = open()) {
      for (Term left : LaneSamples.terms()) {
        for (Term right : LaneSamples.terms()) {
          int[][] inputs = {{heap.put(left)}, {heap.constants().put(right)}};
          assertThat(run(runner, order, inputs, 1, heap)[0][0])
              .isEqualTo(Integer.signum(StandardOrder.compare(left, right)));
        }
      }
    }
  }
}
