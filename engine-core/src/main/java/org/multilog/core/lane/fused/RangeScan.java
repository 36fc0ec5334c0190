package org.multilog.core.lane.fused;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.FusedLoop;
import org.multilog.core.lane.LaneInstruction;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.Op;
import org.multilog.core.lane.SimdBackend;

/**
 * Generates a range and tests it in one loop, which writes only a mask. The parent's values stay in
 * registers, so no column is made for a child that would have no exit. Any thread may use it.
 */
public final class RangeScan {
  /** The most children that one call looks at. */
  public static final int MOST_LANES = SimdBackend.TILE;

  private static final int[] ZEROS = new int[MOST_LANES];
  private static final int[] POSITIONS = new int[MOST_LANES];

  static {
    for (int i = 0; i < MOST_LANES; i++) {
      POSITIONS[i] = i;
    }
  }

  /** The register of the mask. */
  private static final int MASK = LoopShape.POSITIONS + 1;

  /**
   * How an input of the children's program comes from a register of their parent.
   *
   * @param ranged whether the child's position is added too
   */
  public record Source(int register, int add, boolean ranged) {}

  /** The work space of one thread. */
  public static final class Scanner {
    private final int[][] registers = {POSITIONS, new int[MOST_LANES]};
    private int[] operands = {};
    private int lanes;

    /** Tests so many children of a parent, from a position on. */
    public void scan(RangeScan scan, int[][] parents, int row, int position, int count) {
      Source[] sources = scan.sources;
      operands = operands.length > sources.length ? operands : new int[sources.length + 1];
      for (int i = 0; i < sources.length; i++) {
        Source source = sources[i];
        operands[i] = parents[source.register][row] + source.add + (source.ranged ? position : 0);
      }
      operands[sources.length] = MASK;
      lanes = Objects.requireNonNull(scan.loop).run(registers, operands, count);
    }

    /** The first of those children from one on that has an exit, or else their number. */
    public int nextSurvivor(int from) {
      int offset = Arrays.mismatch(registers[MASK], from, lanes, ZEROS, from, lanes);
      return offset < 0 ? lanes : from + offset;
    }
  }

  private Source[] sources = {};
  private volatile @Nullable FusedLoop loop;

  /**
   * A scan that gets ready later, if the program fits one loop and that pays.
   *
   * @param inputs the source of each input, or null where it is no plain copy
   * @param exits the registers of which one is not zero in a lane that has children
   */
  public static RangeScan start(
      LaneProgram program, List<@Nullable Source> inputs, List<Integer> exits, LoopTrials trials) {
    RangeScan scan = new RangeScan();
    trials.submit(() -> scan.prepare(program, inputs, exits, trials));
    return scan;
  }

  private RangeScan() {}

  public boolean isReady() {
    return loop != null;
  }

  private void prepare(
      LaneProgram program, List<@Nullable Source> inputs, List<Integer> exits, LoopTrials trials) {
    List<LaneInstruction> steps = new ArrayList<>(program.instructions());
    int mask = program.narrowRegisters();
    steps.add(new LaneInstruction(Op.CONSTANT, mask, 0, 0, 0, 0, 0));
    for (int exit : exits) {
      steps.add(new LaneInstruction(Op.OR, mask, mask, exit, 0, 0, 0));
    }
    List<LaneInstruction> needed = slice(steps, mask);
    if (needed == null) {
      return;
    }
    LoopShape.Builder builder = new LoopShape.Builder(needed);
    Source[] read = new Source[builder.reads.size()];
    List<LoopShape.Input> kinds = new ArrayList<>();
    for (int i = 0; i < read.length; i++) {
      Source source = inputs.get(builder.reads.get(i) - LaneProgram.FIRST_INPUT);
      if (source == null) {
        return;
      }
      read[i] = source;
      kinds.add(source.ranged ? LoopShape.Input.RANGED : LoopShape.Input.SCALAR);
    }
    LoopShape shape = builder.build(kinds, List.of(mask));
    if (shape.fits()) {
      sources = read;
      loop = trials.winners(List.of(shape)).get(shape);
    }
  }

  /** The instructions that a register depends on, or null if one of them cannot be fused. */
  private static @Nullable List<LaneInstruction> slice(List<LaneInstruction> steps, int result) {
    Deque<LaneInstruction> needed = new ArrayDeque<>();
    BitSet live = new BitSet();
    live.set(result);
    for (int i = steps.size() - 1; i >= 0; i--) {
      LaneInstruction step = steps.get(i);
      if (step.op().givesWide() || !live.get(step.target())) {
        continue;
      }
      if (!LoopCompiler.canFuse(step) || needed.size() == LoopShape.MOST_INSTRUCTIONS) {
        return null;
      }
      needed.push(step);
      live.clear(step.target());
      for (int operand = 0; operand < step.op().operands(); operand++) {
        live.set(step.operand(operand));
      }
    }
    return new ArrayList<>(needed);
  }
}
