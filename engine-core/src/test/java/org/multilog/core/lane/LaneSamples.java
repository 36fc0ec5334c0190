package org.multilog.core.lane;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.Real;
import org.multilog.core.term.Str;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Programs that apply operations with awkward constants, and awkward columns to run them on. */
public final class LaneSamples {
  /** Three operands of each kind: narrow, the halves of wide ones, and cells. */
  public static final int INPUTS = 12;

  public static final List<Op> FOR_DEVICES =
      Arrays.stream(Op.values()).filter(op -> !op.needsHost()).toList();

  private static final int NARROW = LaneProgram.FIRST_INPUT;
  private static final int HALVES = NARROW + 3;
  private static final int CELLS = HALVES + 6;

  private static final int[] INTEGERS = {
    0,
    1,
    -1,
    2,
    -2,
    3,
    7,
    31,
    32,
    33,
    63,
    64,
    46_341,
    -46_341,
    Cells.MIN_INTEGER,
    Cells.MAX_INTEGER,
    Integer.MIN_VALUE,
    Integer.MIN_VALUE + 1,
    Integer.MAX_VALUE
  };

  private static final long[] WORDS =
      LongStream.concat(
              LongStream.of(
                  0,
                  1,
                  -1,
                  2,
                  63,
                  64,
                  1L << 31,
                  1L << 32,
                  -(1L << 32),
                  3_037_000_500L,
                  (1L << 53) + 1,
                  (1L << 62) + 513,
                  Long.MAX_VALUE,
                  Long.MIN_VALUE),
              DoubleStream.of(
                      1,
                      -1,
                      0.1,
                      3,
                      Double.MIN_NORMAL,
                      Double.MAX_VALUE,
                      Double.NaN,
                      Double.POSITIVE_INFINITY,
                      Double.NEGATIVE_INFINITY)
                  .mapToLong(Double::doubleToLongBits))
          .toArray();

  private static final List<int[]> TABLES =
      List.of(new int[0], new int[] {7}, IntStream.of(INTEGERS).sorted().toArray());

  /** Pairs of k and j. */
  private static final long[][] CONSTANTS = {
    {0, 0}, {1, -1}, {-1, 31}, {32, 33}, {Integer.MIN_VALUE, Integer.MAX_VALUE}, {Long.MAX_VALUE, 3}
  };

  private final Heap heap = new Heap(new Constants());
  private final List<Integer> cells = new ArrayList<>();

  /** Each sample term is among the constants and twice on the heap. */
  public LaneSamples() {
    for (Term term : terms()) {
      cells.add(heap.constants().put(term));
      cells.add(heap.put(term));
      cells.add(heap.put(term));
    }
  }

  /** Ground terms of every kind, no two of them equal. */
  public static List<Term> terms() {
    Term one = Int.of(1);
    return List.of(
        one,
        Int.of(Cells.MIN_INTEGER),
        Int.of(Cells.MAX_INTEGER + 1L),
        Int.of(Long.MIN_VALUE),
        Num.of(BigInteger.TEN.pow(30).negate()),
        new Real(0.0),
        new Real(-0.0),
        new Str(""),
        new Str("ab"),
        new Str("ac"),
        Atom.of("a"),
        struct("f"),
        struct("f", one),
        struct("f", struct("g", one, new Real(1)), one),
        struct("f", struct("g", one, new Real(2)), one),
        struct("f", struct("g", one, new Real(1)), struct("f", new Str("ab"))));
  }

  public static Struct struct(String name, Term... arguments) {
    return Struct.of(Functor.of(Atom.of(name), arguments.length), arguments);
  }

  public Heap heap() {
    return heap;
  }

  /** A program that outputs each operation with each pair of constants, a wide result in halves. */
  public static LaneProgram program(List<Op> ops) {
    List<LaneInstruction> steps = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      steps.add(new LaneInstruction(Op.JOIN, i, HALVES + 2 * i, HALVES + 2 * i + 1, 0, 0, 0));
    }
    int firstOutput = LaneProgram.FIRST_INPUT + INPUTS;
    int output = firstOutput;
    for (Op op : ops) {
      for (int i = 0; i < CONSTANTS.length; i++) {
        int target = op.givesWide() ? 3 : output;
        long k = op == Op.LOOKUP || op == Op.SEARCH || op == Op.FETCH ? i % 3 : CONSTANTS[i][0];
        int j = (int) CONSTANTS[i][1];
        steps.add(
            new LaneInstruction(op, target, operand(op, 0), operand(op, 1), operand(op, 2), k, j));
        if (op.givesWide()) {
          steps.add(new LaneInstruction(Op.HALF, output++, target, 0, 0, 0, 0));
          steps.add(new LaneInstruction(Op.HALF, output, target, 0, 0, Integer.SIZE, 0));
        }
        output++;
      }
    }
    return new LaneProgram(INPUTS, output - firstOutput, steps, TABLES);
  }

  private static int operand(Op op, int index) {
    if (index >= op.operands()) {
      return 0;
    } else if (op == Op.FETCH || op == Op.LENGTH || (op.comparesTerms() && index > 0)) {
      return CELLS + index;
    }
    return op.takesWide(index) ? index : NARROW + index;
  }

  /** Inputs whose first lanes hold every pair of extreme values, and the rest a random mixture. */
  public int[][] inputs(int lanes) {
    Random random = new Random(lanes);
    int[][] columns = new int[INPUTS][lanes];
    for (int lane = 0; lane < lanes; lane++) {
      for (int i = 0; i < 3; i++) {
        boolean extreme = lane < WORDS.length * WORDS.length || random.nextBoolean();
        int narrow = extreme ? INTEGERS[pick(lane, i, INTEGERS.length)] : random.nextInt();
        long wide = extreme ? WORDS[pick(lane, i, WORDS.length)] : random.nextLong();
        columns[i][lane] = narrow;
        columns[HALVES - NARROW + 2 * i][lane] = (int) wide;
        columns[HALVES - NARROW + 2 * i + 1][lane] = (int) (wide >> Integer.SIZE);
        // Neighbours in the list are equal or nearly equal terms.
        columns[CELLS - NARROW + i][lane] = cells.get((lane + random.nextInt(6)) % cells.size());
      }
    }
    return columns;
  }

  private static int pick(int lane, int operand, int choices) {
    return (operand == 0 ? lane : operand == 1 ? lane / choices : lane / 2) % choices;
  }
}
