package org.multilog.core.unit;

import java.util.Arrays;
import java.util.List;
import org.multilog.core.unit.frozen.Unit;

/** The frames and the answers of one key. The old frames have been paired with the old answers. */
final class JoinBucket {
  private static final Unit[] NONE = {};

  private Unit[] frames = NONE;
  private Unit[] answers = NONE;
  private int frameCount;
  private int answerCount;
  private int oldFrames;
  private int oldAnswers;

  /** Adds a frame, and says whether the bucket now has new pairs and had none before. */
  boolean addFrame(Unit frame) {
    boolean settled = !hasNewPairs();
    frames = append(frames, frameCount++, frame);
    return settled && hasNewPairs();
  }

  /** Adds an answer, and says the same. */
  boolean addAnswer(Unit answer) {
    boolean settled = !hasNewPairs();
    answers = append(answers, answerCount++, answer);
    return settled && hasNewPairs();
  }

  /** Adds all frames with the new answers, and the new frames with the old answers. */
  void takeNewPairs(List<Block> blocks) {
    if (oldAnswers < answerCount) {
      blocks.add(new Block(range(frames, 0, frameCount), range(answers, oldAnswers, answerCount)));
    }
    if (oldFrames < frameCount && oldAnswers > 0) {
      blocks.add(new Block(range(frames, oldFrames, frameCount), range(answers, 0, oldAnswers)));
    }
    oldFrames = frameCount;
    oldAnswers = answerCount;
  }

  private boolean hasNewPairs() {
    return (long) frameCount * answerCount > (long) oldFrames * oldAnswers;
  }

  /** A view that stays right, since units are only ever added at the end. */
  private static List<Unit> range(Unit[] units, int from, int to) {
    return to - from == 1 ? List.of(units[from]) : Arrays.asList(units).subList(from, to);
  }

  private static Unit[] append(Unit[] units, int size, Unit unit) {
    Unit[] roomy = size < units.length ? units : Arrays.copyOf(units, size * 2 + 2);
    roomy[size] = unit;
    return roomy;
  }
}
