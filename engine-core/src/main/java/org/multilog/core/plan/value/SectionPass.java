package org.multilog.core.plan.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.multilog.core.lane.LaneProgram;

/**
 * Gives a lane program sections, so that lanes which have failed a test stop paying for the tests
 * after it. That takes longer than to plan, so it is only done for a program that has run for long.
 */
public final class SectionPass {
  /** An output, and a mask outside which nobody reads it. */
  record Output(Node node, Node mask) {}

  private final LaneProgram plain;
  private final List<Output> outputs;
  private final Map<Node, Integer> registers;

  SectionPass(LaneProgram plain, List<Output> outputs, Map<Node, Integer> registers) {
    this.plain = plain;
    this.outputs = outputs;
    this.registers = registers;
  }

  /** The program without sections. */
  public LaneProgram plain() {
    return plain;
  }

  /** A program with sections, whose outputs are the same in each lane that takes their exit. */
  public LaneProgram sectioned() {
    MaskRegion all = new MaskRegion();
    Map<Node, ScheduledNode> known = new HashMap<>();
    List<ScheduledNode> tasks = new ArrayList<>();
    for (Node node : Node.neededBy(registers.keySet())) {
      tasks.add(new ScheduledNode(node, known, all));
      known.put(node, tasks.get(tasks.size() - 1));
    }
    Demand demand = new Demand(all);
    for (Output output : outputs) {
      demand.output(Objects.requireNonNull(known.get(output.node)), known.get(output.mask));
    }
    if (!demand.settle(tasks)) {
      return plain;
    }
    SectionScheduler scheduler = new SectionScheduler();
    List<SectionScheduler.Run> runs = scheduler.arrange(tasks, all);
    return runs.isEmpty()
        ? plain
        : new SectionWriter(scheduler.order(), registers).write(plain, runs);
  }
}
