package org.multilog.core.coalp;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multilog.core.coalp.form.Form;
import org.multilog.core.coalp.form.Forms;
import org.multilog.core.coalp.program.ClauseTree;
import org.multilog.core.strategy.Answers;
import org.multilog.core.strategy.Task;
import org.multilog.core.strategy.TaskPool;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;

/**
 * The breadth-first search through derivations. Threads make a batch of trees at once, and what
 * they find is taken in the order of the queue, so answers come by length and always alike.
 *
 * <p>The <em>level</em> of a derivation is a length that it must reach to succeed. Waiting there,
 * and not at its present length, it is not grown before any of its answers is due.
 */
final class WorkQueue implements Answers {
  private static final int BATCH = 1024;
  private static final int TREES_PER_TASK = 16;

  /** Estimates of what is held, for the memory limit. */
  private static final int BYTES_PER_NODE = 160;

  private static final int BYTES_PER_STEP = 64;
  private static final int BYTES_PER_UNIFIER = 256;

  /** A derivation that is yet to be made, with its share of the bytes that its parent holds. */
  private static final class Work {
    final Supplier<Derivation> derivation;
    final long bytes;
    List<Supplier<Derivation>> successors = List.of();
    long nextLevel;
    @Nullable Derivation made;
    @Nullable Form answer;
    @Nullable PrologError error;

    Work(Supplier<Derivation> derivation, long bytes) {
      this.derivation = derivation;
      this.bytes = bytes;
    }
  }

  private final Task task;
  private final TaskPool tasks;
  private final NavigableMap<Long, Deque<Work>> waiting = new TreeMap<>();
  private final Deque<Work> done = new ArrayDeque<>();
  private final Set<Form> answers = new HashSet<>();
  private final LongAdder trees;
  private final LongAdder nodes;
  private final LongAdder partialAnswers;
  private long bytes;

  WorkQueue(ClauseTree query, Task task) {
    this.task = task;
    tasks = new TaskPool(task.lanes().threads(), task.limits());
    trees = task.counts().counter("trees");
    nodes = task.counts().counter("nodes");
    partialAnswers = task.counts().counter("partial_answers");
    level(0).add(new Work(() -> Derivation.of(query, tasks), 0));
  }

  @Override
  public @Nullable Term next() {
    while (!done.isEmpty() || !waiting.isEmpty()) {
      if (done.isEmpty()) {
        runBatch();
      }
      Work work = done.remove();
      if (work.error != null) {
        throw work.error;
      }
      Derivation made = Objects.requireNonNull(work.made);
      enqueue(work, made);
      if (work.answer != null && answers.add(Forms.variantKey(work.answer))) {
        bytes += (made.length + 1) * BYTES_PER_STEP;
        partialAnswers.add(made.tree == AndNode.PROVED ? 0 : 1);
        return Forms.toTerm(work.answer);
      }
    }
    return null;
  }

  private void runBatch() {
    long level = waiting.firstKey();
    Deque<Work> due = level(level);
    Work[] batch = new Work[Math.min(BATCH, due.size())];
    for (int i = 0; i < batch.length; i++) {
      batch[i] = due.remove();
    }
    if (due.isEmpty()) {
      waiting.remove(level);
    }
    tasks.forEach(batch.length, TREES_PER_TASK, i -> run(batch[i], level));
    Collections.addAll(done, batch);
  }

  private Deque<Work> level(long level) {
    return waiting.computeIfAbsent(level, absent -> new ArrayDeque<>());
  }

  private void run(Work work, long level) {
    try {
      Derivation made = work.derivation.get();
      work.made = made;
      if (made.tree == AndNode.FAILED) {
        return;
      }
      if (made.tree == AndNode.PROVED || made.length == task.steps()) {
        work.answer = made.answer();
      } else {
        work.successors = made.successors(tasks);
        // Under a bound on the steps, every derivation that reaches it has an answer there.
        int left = task.steps() == Task.ENDLESS ? StepsLeft.atLeast(made.tree) : 1;
        work.nextLevel = Math.max(level, made.length + left);
      }
    } catch (PrologError error) {
      work.error = error;
    }
  }

  private void enqueue(Work work, Derivation made) {
    trees.increment();
    nodes.add(made.made);
    bytes -= work.bytes;
    long held = (long) made.made * BYTES_PER_NODE + BYTES_PER_UNIFIER;
    for (Supplier<Derivation> successor : work.successors) {
      long share = BYTES_PER_STEP + held / work.successors.size();
      level(work.nextLevel).add(new Work(successor, share));
      bytes += share;
    }
    if (bytes + made.length * BYTES_PER_UNIFIER > task.limits().memory()) {
      throw PrologError.resource("memory");
    }
  }

  @Override
  public void close() {
    waiting.clear();
    done.clear();
    tasks.close();
  }
}
