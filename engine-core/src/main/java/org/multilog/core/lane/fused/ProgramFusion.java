package org.multilog.core.lane.fused;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.FusedLoop;
import org.multilog.core.lane.LaneInstruction;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Section;

/** Divides a lane program into runs of instructions that each fit one loop. */
public final class ProgramFusion {
  /** A run of instructions, with the registers that it reads and then those that it leaves. */
  private record Span(int from, int to, LoopShape shape, List<Integer> operands) {}

  private final LaneProgram program;
  private final List<LaneInstruction> instructions;

  /** The places at which a section starts or ends, which no loop may span. */
  private final BitSet borders = new BitSet();

  /** For each place, the narrow registers whose values are needed from there on. */
  private final BitSet[] live;

  private ProgramFusion(LaneProgram program) {
    this.program = program;
    instructions = program.instructions();
    live = new BitSet[instructions.size() + 1];
    for (int i = 0; i < live.length; i++) {
      live[i] = new BitSet();
    }
    noteSections(program.sections());
    live[instructions.size()].set(program.firstOutput(), program.firstOutput() + program.outputs());
    for (int i = instructions.size() - 1; i >= 0; i--) {
      LaneInstruction step = instructions.get(i);
      BitSet later = (BitSet) live[i + 1].clone();
      if (!step.op().givesWide()) {
        later.clear(step.target());
      }
      live[i].or(later);
      for (int operand = 0; operand < step.op().operands(); operand++) {
        if (!step.op().takesWide(operand)) {
          live[i].set(step.operand(operand));
        }
      }
    }
  }

  /** Gives a program the loops that pay, once that is known. */
  public static void start(LaneProgram program, LoopTrials trials) {
    trials.submit(() -> new ProgramFusion(program).fuse(trials));
  }

  private void noteSections(List<Section> sections) {
    for (Section section : sections) {
      borders.set(section.from());
      borders.set(section.to());
      live[section.from()].set(section.mask());
      for (Section.Port port : section.writes()) {
        if (!port.wide()) {
          live[section.from()].set(port.otherwise());
        }
      }
      noteSections(section.inner());
    }
  }

  private void fuse(LoopTrials trials) {
    List<Span> spans = new ArrayList<>();
    List<LoopShape> shapes = new ArrayList<>();
    for (int from = 0; from < instructions.size(); ) {
      Span span = bestFrom(from);
      from = span == null ? from + 1 : span.to;
      if (span != null) {
        spans.add(span);
        shapes.add(span.shape);
      }
    }
    Map<LoopShape, FusedLoop> winners = trials.winners(shapes);
    FusedLoop.@Nullable Use[] uses = new FusedLoop.Use[instructions.size()];
    for (Span span : spans) {
      FusedLoop loop = winners.get(span.shape);
      if (loop != null) {
        int[] operands = span.operands.stream().mapToInt(Integer::intValue).toArray();
        uses[span.from] = new FusedLoop.Use(loop, span.to, operands);
      }
    }
    program.setFusedLoops(uses);
  }

  /** The span that goes to memory least for each of its instructions, if any has two of them. */
  private @Nullable Span bestFrom(int from) {
    Span best = null;
    int end = Math.min(instructions.size(), from + LoopShape.MOST_INSTRUCTIONS);
    for (int to = from + 1; to <= end && LoopCompiler.canFuse(instructions.get(to - 1)); to++) {
      Span span = span(from, to);
      if (to > from + 1
          && !span.shape.outputs().isEmpty()
          && span.shape.fits()
          && (best == null
              || span.operands.size() * (best.to - from) <= best.operands.size() * (to - from))) {
        best = span;
      }
      if (borders.get(to)) {
        break;
      }
    }
    return best;
  }

  private Span span(int from, int to) {
    List<LaneInstruction> steps = instructions.subList(from, to);
    LoopShape.Builder builder = new LoopShape.Builder(steps);
    List<Integer> stored = new ArrayList<>();
    for (LaneInstruction step : steps) {
      if (live[to].get(step.target()) && !stored.contains(step.target())) {
        stored.add(step.target());
      }
    }
    List<Integer> operands = new ArrayList<>(builder.reads);
    operands.addAll(stored);
    List<LoopShape.Input> inputs =
        Collections.nCopies(builder.reads.size(), LoopShape.Input.COLUMN);
    return new Span(from, to, builder.build(inputs, stored), operands);
  }
}
