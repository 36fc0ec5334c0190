package org.multilog.core.plan.value;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.multilog.core.lane.LaneInstruction;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Op;

/** Turns nodes, in the order of their work, into instructions that reuse few registers. */
final class RegisterAllocator {
  /** Hands out the register freed last, which is the likeliest to be in the cache. */
  private static final class Bank {
    private final Deque<Integer> free = new ArrayDeque<>();
    private int next;

    int take() {
      return free.isEmpty() ? next++ : free.pop();
    }
  }

  private final List<Node> nodes;
  private final Map<Node, Integer> outputs;
  private final Map<Node, Integer> registers = new HashMap<>();
  private final Map<Node, Integer> lastUses = new HashMap<>();
  private final Bank narrow = new Bank();
  private final Bank wide = new Bank();

  RegisterAllocator(List<Node> nodes, Map<Node, Integer> outputs) {
    this.nodes = nodes;
    this.outputs = outputs;
    for (int place = 0; place < nodes.size(); place++) {
      for (Node operand : nodes.get(place).operands) {
        lastUses.put(operand, place);
      }
    }
    for (Node output : outputs.keySet()) {
      lastUses.put(output, nodes.size());
    }
  }

  /** Keeps a node in its register until the instruction at a place begins. */
  void hold(Node node, int place) {
    lastUses.put(node, Math.max(place, lastUse(node)));
  }

  /** The place of the last instruction before which a node must be in its register. */
  int lastUse(Node node) {
    return lastUses.getOrDefault(node, 0);
  }

  /** The instructions of a program with so many inputs. */
  List<LaneInstruction> schedule(int inputs) {
    narrow.next = LaneProgram.FIRST_INPUT + inputs + outputs.size();
    Map<Integer, List<Node>> dying = new HashMap<>();
    List<LaneInstruction> instructions = new ArrayList<>();
    for (Node node : nodes) {
      for (Node dead : dying.getOrDefault(instructions.size(), List.of())) {
        bank(dead).free.push(register(dead));
      }
      Integer output = outputs.get(node);
      registers.put(node, output != null ? output : bank(node).take());
      dying.putIfAbsent(lastUse(node), new ArrayList<>());
      Objects.requireNonNull(dying.get(lastUse(node))).add(node);
      instructions.add(instruction(node));
    }
    return instructions;
  }

  /** The register of a node that is given, or has been scheduled. */
  int register(Node node) {
    return node.op == null ? (int) node.k : Objects.requireNonNull(registers.get(node));
  }

  private Bank bank(Node node) {
    return node.isWide() ? wide : narrow;
  }

  private LaneInstruction instruction(Node node) {
    int[] operands = new int[3];
    for (int i = 0; i < node.operands.length; i++) {
      operands[i] = register(node.operands[i]);
    }
    Op op = Objects.requireNonNull(node.op);
    return new LaneInstruction(
        op, register(node), operands[0], operands[1], operands[2], node.k, node.j);
  }
}
