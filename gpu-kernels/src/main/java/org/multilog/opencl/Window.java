package org.multilog.opencl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.DeviceSearch.Answer;

/**
 * The stretch of the environment tree that one traversal lists, and the answers found in it.
 *
 * <p>Each lane has a <em>key</em>, which spells its path as a binary fraction, so keys are in the
 * order of Prolog. A window starts where the last one ended, and is open at the other end. It is
 * narrowed when its answers are too many to hold, or should wait no longer. Lanes outside it get no
 * children.
 */
final class Window {
  private static final int FIRST_KEY_WORDS = 2;
  private static final int MOST_KEY_WORDS = 32;

  /** The words that the kernel may read past the end of a bound. */
  private static final int PADDING = 3;

  /** What an answer takes on the host besides its words. */
  private static final int ANSWER_BYTES = 48;

  /** The lanes, about a second's worth, after which answers that are waiting are brought nearer. */
  private static final long FIRST_PATIENCE = 1L << 28;

  /** How the patience and the quota grow from one window to the next, which starts at the root. */
  private static final int GROWTH = 16;

  private final long mostBytes;
  private int[] from = new int[FIRST_KEY_WORDS];
  private int @Nullable [] to;
  private List<Answer> held = new ArrayList<>();
  private long heldBytes;
  private long quota;
  private long patience = FIRST_PATIENCE;

  private int narrowings;

  /** Whether it ends at an answer whose path is longer than a key. */
  private boolean endsAtLongPath;

  /** Makes the first window, which ends at the first answer if that may be enough. */
  Window(long mostBytes, boolean firstMayDo) {
    this.mostBytes = mostBytes;
    quota = firstMayDo ? 1 : Integer.MAX_VALUE;
  }

  int keyWords() {
    return from.length;
  }

  /** Whether an answer is worth a transfer as soon as it is found. */
  boolean isUrgent() {
    return quota < 1 << 16;
  }

  /** As {@code tree.cl} reads it: whether it has an end, and then its start and its end. */
  int[] image() {
    int[] words = new int[1 + 2 * (from.length + PADDING)];
    System.arraycopy(from, 0, words, 1, from.length);
    if (to != null) {
      words[0] = 1;
      System.arraycopy(to, 0, words, 1 + from.length + PADDING, to.length);
    }
    return words;
  }

  /** Takes an answer, whose words start with its key and the bits in that, if it lies inside. */
  void offer(Answer answer) {
    if (compare(answer.words(), from) < 0 || (to != null && compare(answer.words(), to) >= 0)) {
      return;
    }
    if (answer.words()[from.length] > from.length * Integer.SIZE) {
      narrow(Arrays.copyOf(answer.words(), from.length), true);
    } else {
      held.add(answer);
      heldBytes += bytes(answer);
    }
  }

  /** Narrows it if that is due, after the traversal has made so many lanes. */
  void review(long lanes) {
    boolean enough = to == null && (lanes > patience || held.size() == quota);
    if (!held.isEmpty() && (enough || held.size() > quota || heldBytes > mostBytes)) {
      sort();
      int fitting = heldBytes > mostBytes ? (held.size() + 1) / 2 : held.size();
      if (fitting > 0) {
        endAfter((int) Math.min(quota, fitting));
      }
    }
  }

  private void endAfter(int kept) {
    int[] end = Arrays.copyOf(held.get(kept - 1).words(), from.length);
    int word = end.length - 1;
    while (word >= 0 && ++end[word] == 0) {
      word--;
    }
    if (word >= 0 && !Arrays.equals(end, to)) {
      narrow(end, false);
      dropBeyondEnd();
    }
  }

  private void narrow(int[] end, boolean atLongPath) {
    to = end;
    endsAtLongPath = atLongPath;
    narrowings++;
  }

  int narrowings() {
    return narrowings;
  }

  private void sort() {
    held.sort((left, right) -> compare(left.words(), right.words()));
    dropBeyondEnd();
  }

  private void dropBeyondEnd() {
    while (to != null && !held.isEmpty() && compare(held.get(held.size() - 1).words(), to) >= 0) {
      heldBytes -= bytes(held.remove(held.size() - 1));
    }
  }

  /** Gives up its answers, in order. */
  List<Answer> takeAnswers() {
    sort();
    List<Answer> taken = held;
    forgetAnswers();
    return taken;
  }

  void forgetAnswers() {
    held = new ArrayList<>();
    heldBytes = 0;
  }

  boolean isLast() {
    return to == null;
  }

  /** Becomes the next window, or gives false if no key is long enough for that. */
  boolean moveOn() {
    int words = endsAtLongPath ? 2 * from.length : from.length;
    if (to == null || words > MOST_KEY_WORDS) {
      return false;
    }
    from = Arrays.copyOf(to, words);
    to = null;
    endsAtLongPath = false;
    quota = Math.min(Integer.MAX_VALUE, quota * GROWTH);
    patience = Math.min(Long.MAX_VALUE / GROWTH, patience * GROWTH);
    return true;
  }

  private int compare(int[] left, int[] right) {
    for (int word = 0; word < from.length; word++) {
      if (left[word] != right[word]) {
        return Integer.compareUnsigned(left[word], right[word]);
      }
    }
    return 0;
  }

  private static long bytes(Answer answer) {
    return ANSWER_BYTES + (long) Integer.BYTES * answer.words().length;
  }
}
