package org.multilog.core.lane.fused;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.multilog.core.lane.LaneInstruction;
import org.multilog.core.lane.LaneProgram;

/**
 * What a fused loop computes, with its registers numbered as those of a lane program. Runs of
 * instructions that differ only in their registers have one shape, and share a loop.
 *
 * @param outputs the registers whose values it stores
 */
record LoopShape(List<Input> inputs, List<LaneInstruction> instructions, List<Integer> outputs) {
  /** The register in which a loop with a {@link Input#RANGED} input finds 0, 1, 2 and so on. */
  static final int POSITIONS = 0;

  /** No more could {@link #fits fit}, but for those that are hoisted. */
  static final int MOST_INSTRUCTIONS = 64;

  /** The JIT compiler vectorises only what it unrolls, and unrolls a loop of so many nodes. */
  private static final int MOST_NODES = 46;

  /** It allows more in a loop with so many exclusive ors, which it takes for a checksum. */
  private static final int XORS_OF_A_CHECKSUM = 4;

  private static final int MOST_NODES_OF_A_CHECKSUM = 120;
  private static final int NODES_PER_ACCESS = 4;

  /** Where the lanes' values of an input come from. */
  enum Input {
    COLUMN,
    /** One value for all. */
    SCALAR,
    /** One value, plus the position of the lane. */
    RANGED
  }

  /** Numbers the registers of some instructions anew. */
  static final class Builder {
    private final List<LaneInstruction> original;

    /** The registers that are read before they are written, in order. */
    final List<Integer> reads = new ArrayList<>();

    Builder(List<LaneInstruction> instructions) {
      original = instructions;
      BitSet known = new BitSet();
      known.set(0, LaneProgram.FIRST_INPUT);
      for (LaneInstruction step : instructions) {
        for (int i = 0; i < step.op().operands(); i++) {
          if (!known.get(step.operand(i))) {
            known.set(step.operand(i));
            reads.add(step.operand(i));
          }
        }
        known.set(step.target());
      }
    }

    /** The shape, given the kind of each of the {@link #reads} and the registers to store. */
    LoopShape build(List<Input> inputs, List<Integer> stored) {
      Map<Integer, Integer> numbers = new HashMap<>();
      int next = LaneProgram.FIRST_INPUT;
      for (int register : reads) {
        numbers.put(register, next++);
      }
      List<LaneInstruction> instructions = new ArrayList<>();
      for (LaneInstruction step : original) {
        int a = numbers.getOrDefault(step.a(), step.a());
        int b = numbers.getOrDefault(step.b(), step.b());
        int c = numbers.getOrDefault(step.c(), step.c());
        numbers.put(step.target(), next);
        instructions.add(new LaneInstruction(step.op(), next++, a, b, c, step.k(), step.j()));
      }
      List<Integer> outputs = new ArrayList<>();
      for (int register : stored) {
        outputs.add(numbers.getOrDefault(register, register));
      }
      return new LoopShape(inputs, instructions, outputs);
    }
  }

  /** Whether it is small enough to be vectorised. What is the same in all lanes is hoisted. */
  boolean fits() {
    BitSet varying = new BitSet();
    int nodes = NODES_PER_ACCESS * outputs.size();
    for (int i = 0; i < inputs.size(); i++) {
      varying.set(LaneProgram.FIRST_INPUT + i, inputs.get(i) != Input.SCALAR);
      nodes += inputs.get(i) == Input.SCALAR ? 0 : NODES_PER_ACCESS;
    }
    int xors = 0;
    for (LaneInstruction step : instructions) {
      if (varying.get(step.a()) || varying.get(step.b()) || varying.get(step.c())) {
        varying.set(step.target());
        nodes += LoopCompiler.nodes(step);
        xors += LoopCompiler.xors(step.op());
      }
    }
    return nodes <= (xors >= XORS_OF_A_CHECKSUM ? MOST_NODES_OF_A_CHECKSUM : MOST_NODES);
  }

  /** The same operations one by one, with a column for every input. It has no outputs. */
  LaneProgram unfused() {
    return new LaneProgram(inputs.size(), 0, instructions, List.of());
  }
}
