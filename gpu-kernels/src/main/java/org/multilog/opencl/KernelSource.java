package org.multilog.opencl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.multilog.core.lane.LaneInstruction;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Op;
import org.multilog.opencl.driver.Hardware;
import org.multilog.opencl.driver.Shape;

/** Writes the kernels that run lane programs. Each is called {@link #NAME}. */
final class KernelSource {
  static final String NAME = "run";

  /** The kernels that grow the environment tree, and keep its order. */
  static final String TREE = resource("tree.cl").replace("$ORDER", resource("order.cl"));

  private static final String OPERANDS = "abc";
  private static final String INTERPRETER = resource("interpreter.cl");
  private static final String FUSED = resource("fused.cl");

  private KernelSource() {}

  /** What comes before every source that is built for a device. */
  static String prelude(Hardware hardware, Shape shape) {
    return ("#define WIDTH " + shape.width() + "\n")
        + ("#define TILE " + shape.tile() + "\n")
        + ("#define GROUP " + shape.groupSize() + "\n")
        + ("#define FLOATS " + (hardware.exactFloats() ? 1 : 0) + "\n")
        + ("#define GPU " + (hardware.gpu() ? 1 : 0) + "\n")
        + resource("prelude.cl")
        + resource("terms.cl");
  }

  /** The kernel that runs any program from its {@link ProgramImage}. */
  static String interpreter(boolean floats) {
    StringBuilder cases = new StringBuilder();
    for (Op op : Op.values()) {
      if (!op.needsHost() && (floats || !Operations.needsFloats(op))) {
        cases.append("case ").append(Operations.code(op)).append(": EACH_VECTOR { ");
        String[] registers = new String[1 + op.operands()];
        for (int i = 0; i < registers.length; i++) {
          registers[i] = bank(op, i) + "_file[r" + i + " + v]";
        }
        appendStep(cases, op, registers);
        cases.append(" } break;\n");
      }
    }
    return INTERPRETER.replace("$CASES", cases);
  }

  /**
   * A kernel for one program, with every register in a variable. Constants and tables stay in the
   * image, so programs that differ only in those have the same source.
   */
  static String fused(LaneProgram program) {
    StringBuilder body = new StringBuilder("narrow narrow0 = 0, narrow1 = ~0u;\n");
    for (int register = LaneProgram.FIRST_INPUT; register < program.narrowRegisters(); register++) {
      body.append("narrow narrow").append(register);
      if (register < program.firstOutput()) {
        body.append(" = INPUT(").append(register - LaneProgram.FIRST_INPUT).append(')');
      }
      body.append(";\n");
    }
    for (int register = 0; register < program.wideRegisters(); register++) {
      body.append("wide wide").append(register).append(";\n");
    }
    int index = 0;
    for (LaneInstruction step : program.instructions()) {
      String[] registers = new String[1 + step.op().operands()];
      for (int i = 0; i < registers.length; i++) {
        registers[i] = bank(step.op(), i) + (i == 0 ? step.target() : step.operand(i - 1));
      }
      body.append("{ CONSTANTS(").append(index++).append("); ");
      appendStep(body, step.op(), registers);
      body.append(" }\n");
    }
    for (int output = 0; output < program.outputs(); output++) {
      int register = program.firstOutput() + output;
      body.append("OUTPUT(").append(output).append(", narrow").append(register).append(");\n");
    }
    return FUSED.replace("$BODY", body);
  }

  /** Applies an operation, where the first register is its target and the rest its operands. */
  private static void appendStep(StringBuilder text, Op op, String[] registers) {
    for (int i = 1; i < registers.length; i++) {
      text.append(bank(op, i)).append(' ').append(OPERANDS.charAt(i - 1));
      text.append(" = ").append(registers[i]).append("; ");
    }
    text.append(registers[0]).append(" = ").append(Operations.expression(op)).append(';');
  }

  /** The type of the target, at place 0, or of an operand. */
  private static String bank(Op op, int place) {
    return (place == 0 ? op.givesWide() : op.takesWide(place - 1)) ? "wide" : "narrow";
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(KernelSource.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
