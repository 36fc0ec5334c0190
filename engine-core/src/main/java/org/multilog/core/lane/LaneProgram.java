package org.multilog.core.lane;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A straight-line program over columns. It is valid by construction, and what it computes never
 * changes.
 *
 * <p>The narrow registers are {@link #ZERO}, {@link #ONES}, the inputs, the outputs and then the
 * temporaries. The wide registers are all temporaries.
 */
public final class LaneProgram {
  /** The register that holds 0 in every lane. */
  public static final int ZERO = 0;

  /** The register that holds the full mask. */
  public static final int ONES = 1;

  /** The register of the first input. */
  public static final int FIRST_INPUT = 2;

  private final int inputs;
  private final int outputs;
  private final List<LaneInstruction> instructions;
  private final List<int[]> tables;
  private final List<Section> sections;
  private final int narrowRegisters;
  private final int wideRegisters;
  private final AtomicBoolean fusionClaimed = new AtomicBoolean();
  private volatile FusedLoop.@Nullable Use @Nullable [] fusedLoops;

  /** Makes a program, which must write each output, and each register before it is read. */
  public LaneProgram(
      int inputs, int outputs, List<LaneInstruction> instructions, List<int[]> tables) {
    this(inputs, outputs, instructions, tables, List.of());
  }

  /** The same, with sections. Its outputs may then be anything in lanes that do not need them. */
  public LaneProgram(
      int inputs,
      int outputs,
      List<LaneInstruction> instructions,
      List<int[]> tables,
      List<Section> sections) {
    this.sections = sections;
    this.inputs = inputs;
    this.outputs = outputs;
    this.instructions = List.copyOf(instructions);
    this.tables = List.copyOf(tables);
    int narrow = firstOutput() + outputs;
    int wide = 0;
    for (LaneInstruction instruction : instructions) {
      if (instruction.op().givesWide()) {
        wide = Math.max(wide, instruction.target() + 1);
      } else {
        narrow = Math.max(narrow, instruction.target() + 1);
      }
    }
    narrowRegisters = narrow;
    wideRegisters = wide;
    validate();
  }

  private void validate() {
    boolean[] narrow = new boolean[narrowRegisters];
    boolean[] wide = new boolean[wideRegisters];
    for (int register = 0; register < firstOutput(); register++) {
      narrow[register] = true;
    }
    for (LaneInstruction instruction : instructions) {
      Op op = instruction.op();
      for (int i = 0; i < op.operands(); i++) {
        boolean[] written = op.takesWide(i) ? wide : narrow;
        int register = instruction.operand(i);
        if (register >= written.length || !written[register]) {
          throw new IllegalArgumentException(instruction + " reads an unwritten register");
        }
      }
      if (!op.givesWide() && instruction.target() < firstOutput()) {
        throw new IllegalArgumentException(instruction + " overwrites an input");
      }
      (op.givesWide() ? wide : narrow)[instruction.target()] = true;
    }
    for (int output = 0; output < outputs; output++) {
      if (!narrow[firstOutput() + output]) {
        throw new IllegalArgumentException("output " + output + " is never written");
      }
    }
  }

  public int inputs() {
    return inputs;
  }

  public int outputs() {
    return outputs;
  }

  public int firstOutput() {
    return FIRST_INPUT + inputs;
  }

  public List<LaneInstruction> instructions() {
    return instructions;
  }

  /** The constant tables of {@link Op#LOOKUP} and {@link Op#SEARCH}. Nobody may change them. */
  public List<int[]> tables() {
    return tables;
  }

  /** The sum of the costs of its operations. */
  public int cost() {
    int cost = 0;
    for (LaneInstruction instruction : instructions) {
      cost += instruction.op().cost();
    }
    return cost;
  }

  /** The outermost sections, in order. */
  public List<Section> sections() {
    return sections;
  }

  /** For each instruction, the loop that starts there, if any. Null until it is fused. */
  FusedLoop.@Nullable Use @Nullable [] fusedLoops() {
    return fusedLoops;
  }

  /** Whether the caller is the first to want it fused. */
  public boolean claimFusion() {
    return !fusionClaimed.get() && !fusionClaimed.getAndSet(true);
  }

  public void setFusedLoops(FusedLoop.@Nullable Use[] loops) {
    fusedLoops = loops;
  }

  public int narrowRegisters() {
    return narrowRegisters;
  }

  public int wideRegisters() {
    return wideRegisters;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(inputs + " inputs, " + outputs + " outputs\n");
    write(0, instructions.size(), sections, "  ", text);
    return text.toString();
  }

  private void write(int from, int to, List<Section> within, String indent, StringBuilder text) {
    int next = 0;
    for (int i = from; i < to; i++) {
      if (next < within.size() && within.get(next).from() == i) {
        Section section = within.get(next++);
        text.append(indent).append("under n").append(section.mask()).append('\n');
        write(i, section.to(), section.inner(), indent + "  ", text);
        i = section.to() - 1;
      } else {
        text.append(indent).append(instructions.get(i)).append('\n');
      }
    }
  }
}
