package org.multilog.core.unit;

import java.util.List;
import org.multilog.core.unit.program.RuleStep;

/** Joins frames with answers one pair at a time. It takes units of any kind. */
final class PairJoin implements Work {
  private static final int PAIRS_PER_PART = 256;

  private final RuleStep.Join join;
  private final List<Block> blocks;
  private final ProcessRunner runner;
  private int block;
  private int frame;
  private int answer;

  PairJoin(RuleStep.Join join, List<Block> blocks, ProcessRunner runner) {
    this.join = join;
    this.blocks = blocks;
    this.runner = runner;
  }

  @Override
  public boolean proceed() {
    for (int pair = 0; pair < PAIRS_PER_PART && block < blocks.size(); pair++) {
      Block present = blocks.get(block);
      runner.resolver.resume(join, present.frames().get(frame), present.answers().get(answer));
      if (++answer == present.answers().size()) {
        answer = 0;
        if (++frame == present.frames().size()) {
          frame = 0;
          block++;
        }
      }
    }
    return block == blocks.size();
  }
}
