package org.multilog.core.lane;

import java.util.Arrays;
import java.util.List;
import org.multilog.core.arith.UnaryFunction;

/** Runs a program for one lane at a time. It is the definition of every operation. */
public final class ScalarBackend implements LaneBackend {
  @Override
  public String name() {
    return "scalar";
  }

  @Override
  public List<BackendDevice> devices() {
    return List.of(new BackendDevice(name(), "CPU", "one lane at a time, as a reference", null));
  }

  @Override
  public int width() {
    return 4096;
  }

  @Override
  public Runner open(String device, Counters counters) {
    return ScalarBackend::run;
  }

  private static void run(
      LaneProgram program, int[][] inputs, int[][] outputs, int lanes, Heap heap) {
    // One file holds both banks: the wide registers follow the narrow ones.
    int wide = program.narrowRegisters();
    long[] registers = new long[wide + program.wideRegisters()];
    registers[LaneProgram.ONES] = -1;
    for (int lane = 0; lane < lanes; lane++) {
      for (int i = 0; i < program.inputs(); i++) {
        registers[LaneProgram.FIRST_INPUT + i] = inputs[i][lane];
      }
      for (LaneInstruction step : program.instructions()) {
        Op op = step.op();
        long a = op.operands() > 0 ? registers[step.a() + (op.takesWide(0) ? wide : 0)] : 0;
        long b = op.operands() > 1 ? registers[step.b() + (op.takesWide(1) ? wide : 0)] : 0;
        long c = op.operands() > 2 ? registers[step.c() + (op.takesWide(2) ? wide : 0)] : 0;
        long result = apply(step, a, b, c, program, heap);
        if (op.givesWide()) {
          registers[wide + step.target()] = result;
        } else {
          registers[step.target()] = (int) result;
        }
      }
      for (int i = 0; i < program.outputs(); i++) {
        outputs[i][lane] = (int) registers[program.firstOutput() + i];
      }
    }
  }

  /** The result for one lane, of which a narrow operation keeps the low half. */
  static long apply(LaneInstruction step, long a, long b, long c, LaneProgram program, Heap heap) {
    long k = step.k();
    int j = step.j();
    return switch (step.op()) {
      case CONSTANT, WIDE_CONSTANT -> k;
      case ADD -> a + b + k;
      case SUBTRACT -> a - b + k;
      case SCALE -> a * k + j;
      case MULTIPLY, WIDE_MULTIPLY -> a * b;
      case QUOTIENT -> (int) (b + k) == 0 ? 0 : a / (int) (b + k);
      case WIDE_QUOTIENT -> b == 0 ? 0 : a / b;
      case WIDE_MODULO -> b == 0 ? 0 : Math.floorMod(a, b);
      case GCD, WIDE_GCD -> gcd(a, b);
      case ABSOLUTE -> Math.abs((int) (a + k));
      case AND, WIDE_AND -> a & b;
      case OR, WIDE_OR -> a | b;
      case XOR, WIDE_XOR -> a ^ b;
      case AND_NOT -> a & ~b;
      case EXTRACT -> ((int) a >> j) & k;
      case SHIFT_LEFT -> a << (b & 31);
      case SHIFT_RIGHT -> a >> (b & 31);
      case SELECT -> (a & b) | (~a & c);
      case WIDE_SELECT -> c ^ (Cells.join((int) a, (int) a) & (b ^ c));
      case ADD_IF -> a + (b & k);
      case EQUAL -> (int) (b - c - k) == 0 ? a : 0;
      case DIFFER -> (int) (b - c - k) != 0 ? a : 0;
      case BELOW -> (int) (b - c - k) < 0 ? a : 0;
      case OUTSIDE -> a | (b & (c + j) & k);
      case LOOKUP -> lookup(program.tables().get((int) k), (int) a + j);
      case SEARCH -> Math.max(-1, Arrays.binarySearch(program.tables().get((int) k), (int) a));
      case FETCH -> j != 0 && a < 0 ? 0 : heap.fetch((int) a, (int) k);
      case SAME -> a != 0 && heap.same((int) b, (int) c) ? a : 0;
      case ORDER -> a != 0 ? heap.order((int) b, (int) c) & a : 0;
      case FIND -> a != 0 ? heap.find((int) b, (int) c, (int) k, j) & a : 0;
      case LENGTH -> heap.length((int) a, (int) k, j);
      case WIDEN -> a;
      case JOIN -> Cells.join((int) a, (int) b);
      case HALF -> k == 0 ? a : a >> Integer.SIZE;
      case WIDE_ADD -> a + b;
      case WIDE_SUBTRACT -> a - b;
      case WIDE_SHIFT_LEFT -> a << b;
      case WIDE_SHIFT_RIGHT -> a >> b;
      case WIDE_COMPARE -> Long.compare(a, b);
      case PRODUCT_OVERFLOWS -> Math.multiplyHigh(a, b) == (a * b) >> 63 ? 0 : -1;
      case TO_FLOAT -> bits((double) a);
      case FLOAT_TRUNCATE -> (long) real(a);
      case FLOAT_ADD -> bits(real(a) + real(b));
      case FLOAT_SUBTRACT -> bits(real(a) - real(b));
      case FLOAT_MULTIPLY -> bits(real(a) * real(b));
      case FLOAT_DIVIDE -> bits(real(a) / real(b));
      case FLOAT_ROOT -> bits(Math.sqrt(real(a)));
      case FLOAT_FUNCTION -> bits(function(k, real(a)));
      case FLOAT_POWER -> bits(Math.pow(real(a), real(b)));
      case FLOAT_COMPARE -> compare(real(a), real(b));
    };
  }

  static long gcd(long a, long b) {
    long divisor = a;
    for (long rest = b; rest != 0; ) {
      long next = divisor % rest;
      divisor = rest;
      rest = next;
    }
    return Math.abs(divisor);
  }

  static double function(long number, double a) {
    List<UnaryFunction> functions = UnaryFunction.FLOAT_ONLY;
    return number >= 0 && number < functions.size()
        ? functions.get((int) number).applyToFloat(a)
        : Double.NaN;
  }

  static int lookup(int[] table, int index) {
    return index >= 0 && index < table.length ? table[index] : 0;
  }

  static int compare(double a, double b) {
    return a < b ? -1 : a > b ? 1 : a == b ? 0 : 2;
  }

  static double real(long bits) {
    return Double.longBitsToDouble(bits);
  }

  /** The bits of a float, with one pattern for every result that is not a number. */
  static long bits(double real) {
    return Double.doubleToLongBits(real);
  }
}
