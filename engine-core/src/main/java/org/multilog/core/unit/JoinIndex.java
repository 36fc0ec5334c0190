package org.multilog.core.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.multilog.core.unit.frozen.Unit;
import org.multilog.core.unit.program.RuleStep;

/** Where frames meet answers: an index of both on the arguments that are ground in a goal. */
final class JoinIndex {
  private static final int BYTES_PER_BUCKET = 160;
  private static final int BYTES_PER_ENTRY = 8;

  final RuleStep.Join join;

  private final long mode;
  private final ProcessRunner runner;
  private final Map<Object, JoinBucket> buckets = new HashMap<>();
  private final List<JoinBucket> stirred = new ArrayList<>();

  /** Every frame, with the answers that have a variable in the key and so may suit any. */
  private final JoinBucket general = new JoinBucket();

  JoinIndex(RuleStep.Join join, long mode, ProcessRunner runner) {
    this.join = join;
    this.mode = mode;
    this.runner = runner;
  }

  void addFrame(Unit frame, Unit query) {
    JoinBucket bucket = bucket(query);
    noteChange(bucket, bucket.addFrame(frame));
    noteChange(general, general.addFrame(frame));
  }

  void addAnswer(Unit answer) {
    JoinBucket bucket = (answer.mode() & mode) == mode ? bucket(answer) : general;
    noteChange(bucket, bucket.addAnswer(answer));
  }

  /** The pairs of a frame and an answer that have not been taken before. */
  List<Block> takeNewPairs() {
    List<Block> blocks = new ArrayList<>();
    for (JoinBucket bucket : stirred) {
      bucket.takeNewPairs(blocks);
    }
    stirred.clear();
    return blocks;
  }

  private JoinBucket bucket(Unit unit) {
    Object key = unit.key(mode);
    JoinBucket bucket = buckets.get(key);
    if (bucket == null) {
      bucket = new JoinBucket();
      buckets.put(key, bucket);
      runner.hold(BYTES_PER_BUCKET);
    }
    return bucket;
  }

  private void noteChange(JoinBucket bucket, boolean firstNewPair) {
    runner.hold(BYTES_PER_ENTRY);
    if (firstNewPair) {
      if (stirred.isEmpty()) {
        runner.stir(this);
      }
      stirred.add(bucket);
    }
  }
}
