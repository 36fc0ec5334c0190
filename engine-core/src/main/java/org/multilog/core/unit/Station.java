package org.multilog.core.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.multilog.core.unit.frozen.Unit;
import org.multilog.core.unit.program.Step;

/** Where frames meet answers: an index of both on the arguments that are ground in a goal. */
final class Station {
  private static final int BYTES_PER_BUCKET = 160;
  private static final int BYTES_PER_ENTRY = 8;

  final Step.Join join;

  private final long mode;
  private final Agent agent;
  private final Map<Object, Bucket> buckets = new HashMap<>();
  private final List<Bucket> stirred = new ArrayList<>();

  /** Every frame, with the answers that have a variable in the key and so may suit any. */
  private final Bucket general = new Bucket();

  Station(Step.Join join, long mode, Agent agent) {
    this.join = join;
    this.mode = mode;
    this.agent = agent;
  }

  void addFrame(Unit frame, Unit query) {
    Bucket bucket = bucket(query);
    noteChange(bucket, bucket.addFrame(frame));
    noteChange(general, general.addFrame(frame));
  }

  void addAnswer(Unit answer) {
    Bucket bucket = (answer.mode() & mode) == mode ? bucket(answer) : general;
    noteChange(bucket, bucket.addAnswer(answer));
  }

  /** The pairs of a frame and an answer that have not been taken before. */
  List<Block> takeNewPairs() {
    List<Block> blocks = new ArrayList<>();
    for (Bucket bucket : stirred) {
      bucket.takeNewPairs(blocks);
    }
    stirred.clear();
    return blocks;
  }

  private Bucket bucket(Unit unit) {
    Object key = unit.key(mode);
    Bucket bucket = buckets.get(key);
    if (bucket == null) {
      bucket = new Bucket();
      buckets.put(key, bucket);
      agent.hold(BYTES_PER_BUCKET);
    }
    return bucket;
  }

  private void noteChange(Bucket bucket, boolean firstNewPair) {
    agent.hold(BYTES_PER_ENTRY);
    if (firstNewPair) {
      if (stirred.isEmpty()) {
        agent.stir(this);
      }
      stirred.add(bucket);
    }
  }
}
