package org.multilog.core.lane.fused;

import java.lang.invoke.MethodHandles;
import java.util.List;
import org.multilog.core.jvm.ClassBuilder;
import org.multilog.core.jvm.IntOp;
import org.multilog.core.jvm.Jump;
import org.multilog.core.jvm.MethodBuilder;
import org.multilog.core.jvm.Target;
import org.multilog.core.lane.FusedLoop;
import org.multilog.core.lane.LaneInstruction;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Op;

/**
 * Emits the loop of a shape. Its operations have the branch-free forms of the single loops, which
 * are those that the JIT compiler vectorises.
 */
final class LoopCompiler {
  private static final int REGISTERS = 1;
  private static final int OPERANDS = 2;
  private static final int LANES = 3;
  private static final int SIGN = Integer.SIZE - 1;

  private final ClassBuilder file =
      new ClassBuilder(MethodHandles.lookup(), "loop", FusedLoop.class, FusedLoop.class);
  private final MethodBuilder code = file.method("run", int[][].class, int[].class, int.class);

  /** The local variable of register 0. Those of the others follow it. */
  private final int values = code.nextRegister();

  private LoopCompiler(LoopShape shape) {
    int registers = LaneProgram.FIRST_INPUT + shape.inputs().size() + shape.instructions().size();
    code.release(values + registers);
  }

  static FusedLoop compile(LoopShape shape) {
    return new LoopCompiler(shape).define(shape);
  }

  static boolean canFuse(LaneInstruction step) {
    return nodes(step) > 0;
  }

  /** About how many nodes of the JIT compiler's graph it takes, or 0 if it does not vectorise. */
  static int nodes(LaneInstruction step) {
    int offset = step.k() == 0 ? 0 : 1;
    return switch (step.op()) {
      case CONSTANT, MULTIPLY, AND, OR, XOR, SHIFT_LEFT, SHIFT_RIGHT -> 1;
      case ADD, SUBTRACT, ABSOLUTE -> 1 + offset;
      case SCALE, AND_NOT, EXTRACT, ADD_IF -> 2;
      case SELECT -> 3;
      case BELOW -> 3 + offset;
      case OUTSIDE -> 4;
      case DIFFER -> 5 + offset;
      case EQUAL -> 6 + offset;
      default -> 0;
    };
  }

  static int xors(Op op) {
    return op == Op.SELECT ? 2 : op == Op.XOR || op == Op.AND_NOT || op == Op.EQUAL ? 1 : 0;
  }

  private FusedLoop define(LoopShape shape) {
    List<LoopShape.Input> inputs = shape.inputs();
    int operands = code.nextRegister();
    for (int i = 0; i < inputs.size() + shape.outputs().size(); i++) {
      if (i >= inputs.size() || inputs.get(i) == LoopShape.Input.COLUMN) {
        code.load(REGISTERS).load(OPERANDS).integer(i).apply(IntOp.LOAD).element();
        code.store(code.newRegister());
      } else {
        code.load(OPERANDS).integer(i).apply(IntOp.LOAD).storeInt(code.newRegister());
      }
    }
    int positions = code.newRegister();
    int lane = code.newRegister();
    code.load(REGISTERS).element(LoopShape.POSITIONS).store(positions);
    code.integer(0).storeInt(values + LaneProgram.ZERO);
    code.integer(-1).storeInt(values + LaneProgram.ONES);
    Target head = new Target();
    Target end = new Target();
    code.integer(0).storeInt(lane).place(head);
    code.loadInt(lane).loadInt(LANES).jump(Jump.IF_INTS_NOT_LESS, end);
    for (int i = 0; i < inputs.size(); i++) {
      switch (inputs.get(i)) {
        case COLUMN -> code.load(operands + i).loadInt(lane).apply(IntOp.LOAD);
        case SCALAR -> code.loadInt(operands + i);
        // The loop's own counter would not vectorise.
        case RANGED ->
            code.load(positions)
                .loadInt(lane)
                .apply(IntOp.LOAD)
                .loadInt(operands + i)
                .apply(IntOp.ADD);
      }
      code.storeInt(values + LaneProgram.FIRST_INPUT + i);
    }
    for (LaneInstruction step : shape.instructions()) {
      operate(step).storeInt(values + step.target());
    }
    for (int i = 0; i < shape.outputs().size(); i++) {
      code.load(operands + inputs.size() + i).loadInt(lane);
      value(shape.outputs().get(i)).apply(IntOp.STORE);
    }
    code.loadInt(lane).add(1).storeInt(lane).jump(Jump.ALWAYS, head);
    code.place(end).loadInt(LANES).returnInt();
    code.end();
    return (FusedLoop) file.instantiate();
  }

  private MethodBuilder operate(LaneInstruction step) {
    int k = (int) step.k();
    int j = step.j();
    return switch (step.op()) {
      case CONSTANT -> code.integer(k);
      case ADD -> binary(step.a(), step.b(), IntOp.ADD).add(k);
      case SUBTRACT -> binary(step.a(), step.b(), IntOp.SUBTRACT).add(k);
      case SCALE -> value(step.a()).integer(k).apply(IntOp.MULTIPLY).add(j);
      case MULTIPLY -> binary(step.a(), step.b(), IntOp.MULTIPLY);
      case ABSOLUTE -> value(step.a()).add(k).call(LoopCompiler.class, "abs");
      case AND -> binary(step.a(), step.b(), IntOp.AND);
      case OR -> binary(step.a(), step.b(), IntOp.OR);
      case XOR -> binary(step.a(), step.b(), IntOp.XOR);
      case AND_NOT -> masked(step, value(step.b()).integer(-1).apply(IntOp.XOR));
      case EXTRACT -> value(step.a()).integer(j).apply(IntOp.SHIFT_RIGHT).and(k);
      case SHIFT_LEFT -> binary(step.a(), step.b(), IntOp.SHIFT_LEFT);
      case SHIFT_RIGHT -> binary(step.a(), step.b(), IntOp.SHIFT_RIGHT);
      case SELECT ->
          masked(step, binary(step.b(), step.c(), IntOp.XOR))
              .loadInt(values + step.c())
              .apply(IntOp.XOR);
      case ADD_IF -> value(step.b()).and(k).loadInt(values + step.a()).apply(IntOp.ADD);
      case EQUAL -> masked(step, differs(step).integer(-1).apply(IntOp.XOR));
      case DIFFER -> masked(step, differs(step));
      case BELOW -> masked(step, gap(step).integer(SIGN).apply(IntOp.SHIFT_RIGHT));
      case OUTSIDE -> {
        value(step.c()).add(j).and(k).loadInt(values + step.b()).apply(IntOp.AND);
        yield value(step.a()).apply(IntOp.OR);
      }
      default -> throw new IllegalArgumentException(step + " does not vectorise");
    };
  }

  /** Called by generated code. */
  static int abs(int value) {
    return Math.abs(value);
  }

  private MethodBuilder value(int register) {
    return code.loadInt(values + register);
  }

  private MethodBuilder binary(int left, int right, IntOp op) {
    return value(left).loadInt(values + right).apply(op);
  }

  private MethodBuilder masked(LaneInstruction step, MethodBuilder pushed) {
    return pushed.loadInt(values + step.a()).apply(IntOp.AND);
  }

  private MethodBuilder gap(LaneInstruction step) {
    return binary(step.b(), step.c(), IntOp.SUBTRACT).add(-(int) step.k());
  }

  /** The sign of a number or of its negative is set, unless it is zero. */
  private MethodBuilder differs(LaneInstruction step) {
    return gap(step).duplicate().negate().apply(IntOp.OR).integer(SIGN).apply(IntOp.SHIFT_RIGHT);
  }
}
