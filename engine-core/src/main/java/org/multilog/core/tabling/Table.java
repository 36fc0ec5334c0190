package org.multilog.core.tabling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Goals;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Term;
import org.multilog.core.term.Var;

/**
 * The answers of one subgoal. It has one writer at a time and only grows, so readers take no lock:
 * an answer is in place before the size that shows it.
 */
final class Table {
  /** Scanning this many answers is as quick as hashing. */
  private static final int FEW = 6;

  private static final TableAnswer[] NONE = {};

  /** A table and an answer, each with its place in an index. */
  private static final int TABLE_BYTES = 150;

  private static final int ANSWER_BYTES = 60;

  final TabledPredicate predicate;

  /** The arguments of the subgoal, and then the name of its predicate. */
  final Variant call;

  /** The query that has made it, against whose memory it counts. */
  final int query;

  private volatile TableAnswer[] answers = NONE;
  private volatile int size;
  private volatile boolean complete;
  private volatile boolean hasTrueAnswer;
  private int falseAnswers;

  /** The writer's open hash table: a position plus one in each low half, a hash in the high. */
  private long @Nullable [] index;

  Table(TabledPredicate predicate, Variant call, int query) {
    this.query = query;
    this.predicate = predicate;
    this.call = call;
  }

  int size() {
    return size;
  }

  TableAnswer get(int position) {
    return answers[position];
  }

  boolean isComplete() {
    return complete;
  }

  boolean hasTrueAnswer() {
    return hasTrueAnswer;
  }

  /** The value of {@code tnot} of the subgoal, if no more answers come. */
  Truth truthOfNegation() {
    if (hasTrueAnswer) {
      return Truth.FALSE;
    }
    return falseAnswers == size ? Truth.TRUE : Truth.UNDEFINED;
  }

  /** The subgoal, with fresh variables. */
  Term goal() {
    return Goals.of(predicate.functor(), Variant.copy(call.values));
  }

  /** The subgoal as an answer instantiates it. */
  Term instance(TableAnswer answer) {
    Term goal = goal();
    Term[] variables = predicate.targets(Goals.arguments(goal));
    Term[] values = Variant.copy(answer.values);
    for (int i = 0; i < variables.length; i++) {
      ((Var) variables[i]).bind(values[i]);
    }
    return goal;
  }

  /** The latest answer whose first values are a variant of these. */
  @Nullable TableAnswer find(Term[] values, int length, int hash) {
    TableAnswer[] all = answers;
    if (index == null) {
      for (int i = size - 1; i >= 0; i--) {
        if (all[i].hash == hash && all[i].startsLike(values, length)) {
          return all[i];
        }
      }
      return null;
    }
    long entry = index[probe(index, values, length, hash)];
    return entry == 0 ? null : all[(int) entry - 1];
  }

  /** Adds an answer, which {@link #find} then gives for its first values. */
  void add(TableAnswer answer, int length, Term delays) {
    derive(answer, delays);
    int count = size;
    if (count == answers.length) {
      answers = Arrays.copyOf(answers, Math.max(1, 2 * count));
    }
    answers[count] = answer;
    if (count >= FEW) {
      int from = count;
      if (index == null || 2 * count >= index.length) {
        index = new long[8 * Integer.highestOneBit(count)];
        from = 0;
      }
      for (int i = from; i <= count; i++) {
        TableAnswer each = answers[i];
        index[probe(index, each.values, length, each.hash)] = (long) each.hash << 32 | (i + 1);
      }
    }
    size = count + 1;
  }

  /** Notes a derivation of one of its answers. */
  void derive(TableAnswer answer, Term delays) {
    if (answer.derive(delays) && !hasTrueAnswer) {
      hasTrueAnswer = true;
    }
  }

  /** Notes that every derivation of an answer has turned out false. */
  void refute(TableAnswer answer) {
    answer.truth = Truth.FALSE;
    falseAnswers++;
  }

  void complete() {
    index = null;
    complete = true;
  }

  void measure(Footprint footprint) {
    int count = size;
    footprint.addBytes(TABLE_BYTES + (long) count * ANSWER_BYTES);
    footprint.addAll(call.values);
    for (int i = 0; i < count; i++) {
      footprint.addAll(get(i).values);
    }
  }

  private int probe(long[] entries, Term[] values, int length, int hash) {
    int mask = entries.length - 1;
    int slot = hash & mask;
    for (long entry = entries[slot]; entry != 0; entry = entries[slot]) {
      if ((int) (entry >> 32) == hash && answers[(int) entry - 1].startsLike(values, length)) {
        break;
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
