package org.multilog.core.plan.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.multilog.core.lane.LaneInstruction;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Section;

/** Turns arranged tasks into a lane program with sections. */
final class SectionWriter {
  private final List<ScheduledNode> order;
  private final Map<Node, Integer> places = new HashMap<>();
  private final RegisterAllocator allocator;

  /** For each run, what it leaves for later, and what stands in for that outside its mask. */
  private final IdentityHashMap<SectionScheduler.Run, Map<Node, Node>> results =
      new IdentityHashMap<>();

  SectionWriter(List<ScheduledNode> order, Map<Node, Integer> outputs) {
    this.order = order;
    List<Node> nodes = new ArrayList<>();
    for (ScheduledNode task : order) {
      places.put(task.node, nodes.size());
      nodes.add(task.node);
    }
    allocator = new RegisterAllocator(nodes, outputs);
  }

  /** A program that can take the place of the plain one. */
  LaneProgram write(LaneProgram plain, List<SectionScheduler.Run> runs) {
    holdGuards(runs);
    findResults(runs);
    List<LaneInstruction> instructions = allocator.schedule(plain.inputs());
    return new LaneProgram(
        plain.inputs(), plain.outputs(), instructions, plain.tables(), sections(runs));
  }

  private void holdGuards(List<SectionScheduler.Run> runs) {
    for (SectionScheduler.Run run : runs) {
      allocator.hold(run.guard().node, run.from());
      holdGuards(run.inner());
    }
  }

  private void findResults(List<SectionScheduler.Run> runs) {
    // A later run can prolong the life of what an earlier one leaves.
    for (int i = runs.size() - 1; i >= 0; i--) {
      SectionScheduler.Run run = runs.get(i);
      Map<Node, Node> left = new LinkedHashMap<>();
      for (ScheduledNode task : order.subList(run.from(), run.to())) {
        if (allocator.lastUse(task.node) >= run.to()) {
          Node otherwise = otherwise(task, run);
          allocator.hold(otherwise, run.to());
          left.put(task.node, otherwise);
        }
      }
      results.put(run, left);
      findResults(run.inner());
    }
  }

  private Node otherwise(ScheduledNode result, SectionScheduler.Run run) {
    ScheduledNode task = result;
    while (task.accumulates()) {
      ScheduledNode sum = task.operands[0];
      if (sum == null || isBefore(sum.node, run)) {
        return task.node.operands[0];
      }
      task = sum;
    }
    return Node.ZERO;
  }

  private boolean isBefore(Node node, SectionScheduler.Run run) {
    return places.getOrDefault(node, -1) < run.from();
  }

  private List<Section> sections(List<SectionScheduler.Run> runs) {
    List<Section> sections = new ArrayList<>();
    for (SectionScheduler.Run run : runs) {
      Set<Node> read = new LinkedHashSet<>();
      int cost = 0;
      for (ScheduledNode task : order.subList(run.from(), run.to())) {
        Collections.addAll(read, task.node.operands);
        cost += task.op.cost();
      }
      addGuards(run.inner(), read);
      List<Section.Port> reads = new ArrayList<>();
      for (Node node : read) {
        if (isBefore(node, run) && !node.is(Node.ZERO) && !node.is(Node.ONES)) {
          reads.add(port(node, Node.ZERO));
        }
      }
      List<Section.Port> writes = new ArrayList<>();
      for (Map.Entry<Node, Node> result : Objects.requireNonNull(results.get(run)).entrySet()) {
        writes.add(port(result.getKey(), result.getValue()));
      }
      int mask = allocator.register(run.guard().node);
      List<Section> inner = sections(run.inner());
      sections.add(new Section(run.from(), run.to(), mask, cost, reads, writes, inner));
    }
    return sections;
  }

  private static void addGuards(List<SectionScheduler.Run> runs, Set<Node> read) {
    for (SectionScheduler.Run run : runs) {
      read.add(run.guard().node);
      addGuards(run.inner(), read);
    }
  }

  private Section.Port port(Node node, Node otherwise) {
    return new Section.Port(allocator.register(node), node.isWide(), allocator.register(otherwise));
  }
}
