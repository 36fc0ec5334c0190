package org.multilog.core.plan.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.multilog.core.lane.LaneInstruction;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Op;

/**
 * Gathers what a plan needs of a graph into a lane program: a bit for each exit that a lane takes,
 * and the values that the exits carry on.
 */
public final class Assembler {
  private final Path path;
  private final Graph graph;
  private final int inputs;
  private final List<Node> words = new ArrayList<>();
  private final List<SectionPass.Output> outputs = new ArrayList<>();
  private final Map<Node, Integer> registers = new HashMap<>();
  private int exits;

  /** Starts the program of a state with so many columns. */
  public Assembler(Path path, int inputs) {
    this.path = path;
    this.inputs = inputs;
    graph = path.graph;
  }

  /** Adds the next exit, which the lanes of a mask take. */
  public void mark(Mask mask) {
    int word = exits / Integer.SIZE;
    if (word == words.size()) {
      words.add(Node.ZERO);
    }
    int bit = 1 << (exits++ % Integer.SIZE);
    Node bits = words.get(word);
    if (mask == Mask.NONE) {
      return;
    }
    if (mask == Mask.ALL && (bits.is(Node.ZERO) || bits.op == Op.CONSTANT)) {
      words.set(word, graph.node(Op.CONSTANT, (int) bits.k | bit, 0));
    } else {
      words.set(word, graph.node(Op.ADD_IF, bit, 0, bits, path.logic.lanes(mask)));
    }
  }

  /** Adds a last exit, which the lanes of a mask take instead of any other. */
  public void markInstead(Mask mask) {
    for (int word = 0; word < words.size(); word++) {
      words.set(word, graph.node(Op.AND_NOT, words.get(word), path.logic.lanes(mask)));
    }
    mark(mask);
  }

  /** The registers that hold the bits of the exits, 32 to each. No exit may be added after this. */
  public int[] exitRegisters() {
    int[] result = new int[words.size()];
    for (int word = 0; word < result.length; word++) {
      result[word] = keep(words.get(word), Mask.ALL);
    }
    return result;
  }

  /** The register that will hold a 32-bit value, its constant included. */
  public int keepWhole(Value value) {
    return keep(graph.narrow(value), Mask.ALL);
  }

  /**
   * The register that will hold, in the lanes of the path, a 32-bit value apart from its constant
   * or the low half of 64.
   */
  public int keep(Value value) {
    return keep(value.isWide() ? graph.half(value.node, false) : value.node, path.mask());
  }

  /** The register that will hold the high half of a wide value. */
  public int keepHigh(Value value) {
    return keep(graph.half(value.node, true), path.mask());
  }

  private int keep(Node node, Mask lanes) {
    if (node.op == null) {
      return (int) node.k;
    }
    Integer register = registers.get(node);
    if (register == null) {
      register = LaneProgram.FIRST_INPUT + inputs + registers.size();
      registers.put(node, register);
    }
    outputs.add(new SectionPass.Output(node, path.logic.lanes(lanes)));
    return register;
  }

  /** The program that fills every register asked for so far. */
  public SectionPass assemble() {
    List<LaneInstruction> instructions =
        new RegisterAllocator(Node.neededBy(registers.keySet()), registers).schedule(inputs);
    return new SectionPass(
        new LaneProgram(inputs, registers.size(), instructions, graph.tables()),
        outputs,
        registers);
  }
}
