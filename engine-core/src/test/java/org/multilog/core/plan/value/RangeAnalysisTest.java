package org.multilog.core.plan.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multilog.core.arith.BinaryFunction.ADD;
import static org.multilog.core.arith.BinaryFunction.AND;
import static org.multilog.core.arith.BinaryFunction.FLOOR_QUOTIENT;
import static org.multilog.core.arith.BinaryFunction.GCD;
import static org.multilog.core.arith.BinaryFunction.MAX;
import static org.multilog.core.arith.BinaryFunction.MIN;
import static org.multilog.core.arith.BinaryFunction.MODULO;
import static org.multilog.core.arith.BinaryFunction.MULTIPLY;
import static org.multilog.core.arith.BinaryFunction.OR;
import static org.multilog.core.arith.BinaryFunction.QUOTIENT;
import static org.multilog.core.arith.BinaryFunction.REMAINDER;
import static org.multilog.core.arith.BinaryFunction.SHIFT_LEFT;
import static org.multilog.core.arith.BinaryFunction.SHIFT_RIGHT;
import static org.multilog.core.arith.BinaryFunction.SUBTRACT;
import static org.multilog.core.arith.BinaryFunction.XOR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.multilog.core.arith.BinaryFunction;
import org.multilog.core.lane.Cells;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.ScalarBackend;
import org.multilog.core.term.Int;
import org.multilog.core.term.Num;
import org.multilog.core.term.PrologError;

/**
 * Ranges decide which overflow checks are left out. So in each lane that passes the checks which
 * remain, a random expression must have its exact value, and that must lie in its range.
 */
class RangeAnalysisTest {
  private static final int INPUTS = 3;
  private static final int LANES = 64;
  private static final int[] BOUNDS = {0, 1, 2, 7, 31, 63, 255, 46_341, 1 << 20, Cells.MAX_INTEGER};
  private static final List<BinaryFunction> FUNCTIONS =
      List.of(
          ADD,
          ADD,
          SUBTRACT,
          SUBTRACT,
          MULTIPLY,
          MULTIPLY,
          QUOTIENT,
          REMAINDER,
          FLOOR_QUOTIENT,
          MODULO,
          MIN,
          MAX,
          GCD,
          AND,
          OR,
          XOR,
          SHIFT_LEFT,
          SHIFT_RIGHT);

  /** A value, and what it should be in each lane: null where Prolog raises an error. */
  private record Expression(Value value, List<Num> exact) {}

  private Random random;
  private Path path;
  private int[][] inputs;
  private final List<Expression> leaves = new ArrayList<>();

  @Test
  void aLaneThatPassesItsChecksHasTheExactValueWithinItsRange() {
    int passed = 0;
    int failed = 0;
    for (int seed = 0; seed < 4000; seed++) {
      start(seed);
      try {
        int lanes = check(expression(3), seed);
        passed += lanes;
        failed += LANES - lanes;
      } catch (NoLaneForm none) {
        // The planner leaves such an expression to be done lane by lane.
        continue;
      }
    }

    assertThat(passed).as("lanes that passed").isGreaterThan(100_000);
    assertThat(failed).as("lanes that a check stopped").isGreaterThan(10_000);
  }

  private void start(int seed) {
    random = new Random(seed);
    path = new Path(seed % 2 == 0 ? Precision.NARROW : Precision.WIDE);
    inputs = new int[INPUTS][LANES];
    leaves.clear();
    for (int column = 0; column < INPUTS; column++) {
      int one = bound();
      int other = bound();
      int low = Math.min(one, other);
      int high = Math.max(one, other) + (one == other && one < Cells.MAX_INTEGER ? 1 : 0);
      List<Num> exact = new ArrayList<>();
      for (int lane = 0; lane < LANES; lane++) {
        // The corners of a range are where an analysis goes wrong.
        int cell =
            random.nextInt(3) == 0
                ? random.nextInt(low, high + 1)
                : random.nextBoolean() ? low : high;
        inputs[column][lane] = cell;
        exact.add(Int.of(cell));
      }
      leaves.add(
          new Expression(low == high ? Value.of(low) : Value.column(column, low, high), exact));
    }
  }

  private int bound() {
    return BOUNDS[random.nextInt(BOUNDS.length)] * (random.nextInt(3) == 0 ? -1 : 1);
  }

  private Expression expression(int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      int constant = bound();
      return random.nextInt(4) == 0
          ? new Expression(Value.of(constant), Collections.nCopies(LANES, Int.of(constant)))
          : leaves.get(random.nextInt(INPUTS));
    }
    BinaryFunction function = FUNCTIONS.get(random.nextInt(FUNCTIONS.size()));
    Expression left = expression(depth - 1);
    Expression right = expression(depth - 1);
    List<Num> exact = new ArrayList<>();
    for (int lane = 0; lane < LANES; lane++) {
      exact.add(exactly(function, left.exact.get(lane), right.exact.get(lane)));
    }
    return new Expression(inLanes(function, left.value, right.value), exact);
  }

  private static Num exactly(BinaryFunction function, Num left, Num right) {
    boolean shifts = function == SHIFT_LEFT || function == SHIFT_RIGHT;
    if (!(left instanceof Int a && right instanceof Int b)) {
      return null;
    }
    try {
      // A distance of 200 bits says as much as a longer one, and takes less memory.
      return function.apply(a, shifts ? Int.of(Math.max(-200, Math.min(200, b.value()))) : b);
    } catch (PrologError error) {
      return null;
    }
  }

  private Value inLanes(BinaryFunction function, Value a, Value b) {
    IntegerMath math = new IntegerMath(path);
    Division division = new Division(path);
    Bitwise bits = new Bitwise(path);
    return switch (function) {
      case ADD -> math.add(a, b);
      case SUBTRACT -> math.subtract(a, b);
      case MULTIPLY -> math.multiply(a, b);
      case QUOTIENT -> division.quotient(a, b);
      case REMAINDER -> division.remainder(a, b);
      case FLOOR_QUOTIENT -> division.floorQuotient(a, b);
      case MODULO -> division.modulo(a, b);
      case MIN -> math.min(a, b);
      case MAX -> math.max(a, b);
      case GCD -> division.gcd(a, b);
      case AND -> bits.and(a, b);
      case OR -> bits.or(a, b);
      case XOR -> bits.xor(a, b);
      case SHIFT_LEFT -> bits.shiftLeft(a, b);
      default -> bits.shiftRight(a, b);
    };
  }

  /** Runs an expression, and gives the number of lanes that pass its checks. */
  private int check(Expression expression, int seed) {
    Value value = expression.value;
    Assembler assembler = new Assembler(path, INPUTS);
    int low = value.isWide() ? assembler.keep(value) : assembler.keepWhole(value);
    int high = value.isWide() ? assembler.keepHigh(value) : low;
    assembler.mark(path.failedLanes());
    int failures = assembler.exitRegisters()[0];
    LaneProgram program = assembler.assemble().plain();
    int[][] outputs = new int[program.outputs()][LANES];
    new ScalarBackend()
        .open("", new Counters())
        .run(program, inputs, outputs, LANES, new Heap(new Constants()));
    List<int[]> registers = new ArrayList<>(List.of(new int[LANES], new int[LANES]));
    Collections.addAll(registers, inputs);
    Collections.addAll(registers, outputs);
    int passed = 0;
    for (int lane = 0; lane < LANES; lane++) {
      if (registers.get(failures)[lane] == 0) {
        int bits = registers.get(low)[lane];
        long result = value.isWide() ? Cells.join(bits, registers.get(high)[lane]) : bits;
        assertThat((Num) Int.of(result))
            .as("seed %d, lane %d", seed, lane)
            .isEqualTo(expression.exact.get(lane));
        assertThat(result).as("seed %d, lane %d", seed, lane).isBetween(value.low(), value.high());
        passed++;
      }
    }
    return passed;
  }
}
