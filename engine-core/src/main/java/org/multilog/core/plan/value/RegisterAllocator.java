package org.multilog.core.plan.value;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.multilog.core.lane.Instruction;
import org.multilog.core.lane.Op;

/** Turns the nodes that some outputs depend on into instructions that reuse few registers. */
final class RegisterAllocator {
  /** Hands out the register freed last, which is the likeliest to be in the cache. */
  private static final class Bank {
    private final Deque<Integer> free = new ArrayDeque<>();
    private int next;

    int take() {
      return free.isEmpty() ? next++ : free.pop();
    }
  }

  private final Map<Node, Integer> outputs;
  private final Map<Node, Integer> registers = new HashMap<>();
  private final Map<Node, Integer> usesLeft = new HashMap<>();
  private final Bank narrow = new Bank();
  private final Bank wide = new Bank();

  RegisterAllocator(Map<Node, Integer> outputs, int firstFree) {
    this.outputs = outputs;
    narrow.next = firstFree;
  }

  List<Instruction> schedule(List<Node> roots) {
    List<Instruction> instructions = new ArrayList<>();
    for (Node node : live(roots).values()) {
      instructions.add(instruction(node, Objects.requireNonNull(node.op)));
    }
    return instructions;
  }

  /** The operations that the roots need, in the order they were made. Also counts their uses. */
  private Map<Integer, Node> live(List<Node> roots) {
    Map<Integer, Node> live = new TreeMap<>();
    List<Node> pending = new ArrayList<>(roots);
    while (!pending.isEmpty()) {
      Node node = pending.remove(pending.size() - 1);
      if (node.op != null && live.putIfAbsent(node.order, node) == null) {
        for (Node operand : node.operands) {
          usesLeft.put(operand, usesLeft.getOrDefault(operand, 0) + 1);
          pending.add(operand);
        }
      }
    }
    return live;
  }

  private Instruction instruction(Node node, Op op) {
    int[] operands = new int[3];
    for (int i = 0; i < node.operands.length; i++) {
      operands[i] = use(node.operands[i]);
    }
    Integer output = outputs.get(node);
    int target = output != null ? output : (op.givesWide() ? wide : narrow).take();
    registers.put(node, target);
    return new Instruction(op, target, operands[0], operands[1], operands[2], node.k, node.j);
  }

  private int use(Node node) {
    if (node.op == null) {
      return (int) node.k;
    }
    int register = Objects.requireNonNull(registers.get(node));
    int left = usesLeft.getOrDefault(node, 0) - 1;
    usesLeft.put(node, left);
    if (left == 0 && !outputs.containsKey(node)) {
      (node.op.givesWide() ? wide : narrow).free.push(register);
    }
    return register;
  }
}
