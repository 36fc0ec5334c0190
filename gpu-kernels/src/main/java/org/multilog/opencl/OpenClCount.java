package org.multilog.opencl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.DeviceCount;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.Stage;

/**
 * Counts a search whose subsets and terms never leave the device.
 *
 * <p>Children gather in a bucket for each stage. A bucket runs as soon as it is full, so the search
 * goes depth first in full subsets. When no children are left to make, the shallowest bucket runs,
 * which lets the deeper ones fill further.
 */
final class OpenClCount implements DeviceCount {
  /** The words of the heap, for each lane of the width, that may lie above a parent's terms. */
  private static final int HEAP_SHARE = 16;

  /** The children of an n-stream that go to one bucket, and how many have been made. */
  private static final class PendingGroup {
    final DeviceNStream parents;
    final ExitGroup exitGroup;
    final Bucket bucket;
    final long size;

    /** The top of the heap when the parents ran. Their terms lie below it. */
    final int heapMark;

    /** Whether the parents have no further use after this set of children. */
    final boolean last;

    long made;

    PendingGroup(
        DeviceNStream parents, ExitGroup exitGroup, Bucket bucket, int heapMark, boolean last) {
      this.parents = parents;
      this.exitGroup = exitGroup;
      this.bucket = bucket;
      this.heapMark = heapMark;
      this.last = last;
      size = parents.children(exitGroup);
    }
  }

  private final Queue queue;
  private final Launcher launcher;
  private final Counters counters;
  private final Heap source;
  private final DeviceHeap heap;
  private final Map<Stage, Bucket> buckets = new LinkedHashMap<>();
  private final Map<Stage.Work, ExitTable> exitTables = new HashMap<>();
  private final Deque<PendingGroup> broods = new ArrayDeque<>();

  /** The words of the device that the search should keep to. It declines at twice as many. */
  private final long budget;

  private final int widest;
  private int width;
  private long answers;
  private long environments;

  /** Starts at one lane. Closing the count closes the queue. */
  OpenClCount(
      Queue queue,
      Launcher launcher,
      Counters counters,
      DeviceCount.Root root,
      int width,
      long memory) {
    this.queue = queue;
    this.launcher = launcher;
    this.counters = counters;
    this.width = width;
    widest = width;
    source = root.heap();
    heap = new DeviceHeap(queue, source);
    budget = Math.min(queue.context.hardware.memory() / 4, memory / 2) / Integer.BYTES;
    Bucket first = new Bucket(root.stage(), 0);
    buckets.put(root.stage(), first);
    DeviceColumns columns = first.extend(queue, 1, 1);
    int[] words = new int[root.cells().length * columns.stride()];
    for (int column = 0; column < root.cells().length; column++) {
      words[column * columns.stride()] = root.cells()[column];
    }
    queue.write(columns.buffer(), 0, words, 0, words.length);
    first.heapTop = heap.length();
  }

  @Override
  public Progress advance() {
    try {
      return step();
    } catch (BackendFailure fault) {
      queue.context.fail();
      throw fault;
    }
  }

  private Progress step() {
    if (queue.pool.wordsOnLoan() > 2 * budget) {
      return Progress.DECLINED;
    }
    // Narrower subsets need less memory for each level and each stage.
    width = queue.pool.wordsOnLoan() > budget ? Math.max(1, widest / 16) : widest;
    PendingGroup children = broods.peek();
    if (children == null) {
      Bucket next = shallowest(-1);
      return next == null ? Progress.FINISHED : run(next);
    }
    // The terms above the parents' belong to waiting lanes, and are freed by finishing those.
    Bucket holder = shallowest(children.heapMark);
    if (holder == null) {
      heap.truncate(children.heapMark);
    } else if (heap.length() - children.heapMark > (long) HEAP_SHARE * width) {
      return run(holder);
    }
    return deliver(children);
  }

  /** The first bucket with lanes whose terms may reach above a position of the heap. */
  private @Nullable Bucket shallowest(int position) {
    Bucket best = null;
    for (Bucket bucket : buckets.values()) {
      if (bucket.lanes > 0 && bucket.heapTop > position) {
        best = best == null || bucket.level < best.level ? bucket : best;
      }
    }
    return best;
  }

  private Progress deliver(PendingGroup children) {
    Bucket bucket = children.bucket;
    int full = Math.min(width, queue.pool.largest() / (bucket.stage.columns() + 1) / 4);
    int count = (int) Math.min(children.size - children.made, full - bucket.lanes);
    if (count > 0) {
      if ((long) count * children.exitGroup.heapWords > heap.room()) {
        return Progress.DECLINED;
      }
      DeviceColumns columns = bucket.extend(queue, count, full);
      children.parents.emit(children.exitGroup, children.made, count, columns, heap);
      bucket.heapTop = bucket.stage.refers() ? heap.length() : 0;
      countLanes(count);
      children.made += count;
    }
    if (children.made == children.size) {
      broods.pop();
      if (children.last) {
        children.parents.release();
      }
    }
    return bucket.lanes >= full ? run(bucket) : Progress.RUNNING;
  }

  private Progress run(Bucket bucket) {
    int lanes = bucket.lanes;
    Stage.Work work = bucket.stage.work(lanes);
    if (work.exits() == 0) {
      queue.pool.give(bucket.empty().buffer());
      return Progress.RUNNING;
    }
    LoadedProgram program = launcher.load(work.program());
    long words = Math.max(work.program().outputs(), work.exits() / 16 + 1);
    if (!launcher.canRun(program) || words * Shape.stride(lanes) > queue.pool.largest()) {
      return Progress.DECLINED;
    }
    if (program.readsTerms) {
      launcher.terms.update(source);
    }
    DeviceColumns inputs = bucket.empty();
    DeviceColumns outputs = DeviceColumns.take(queue.pool, work.program().outputs(), lanes);
    if (!launcher.run(program, inputs, outputs, lanes, heap)) {
      return Progress.DECLINED;
    }
    long operations = 1L + work.program().instructions().size();
    counters.add(Count.OPERATIONS, operations);
    counters.add(Count.OPERATION_LANES, operations * lanes);
    counters.raise(Count.WIDEST_SUBSET, lanes);
    ExitTable exitTable = exitTables.computeIfAbsent(work, unused -> new ExitTable(work, queue));
    return sortChildren(
        new DeviceNStream(queue, exitTable, inputs, outputs, lanes), exitTable, bucket);
  }

  /**
   * Counts the children that are answers, and makes a set of children of those for each other
   * stage.
   */
  private Progress sortChildren(DeviceNStream parents, ExitTable exitTable, Bucket from) {
    boolean barren = true;
    for (ExitGroup exitGroup : exitTable.exitGroups()) {
      long children = parents.children(exitGroup);
      if (children == 0) {
        continue;
      }
      Stage target = exitGroup.target;
      if (target.role() == Stage.Role.HOST) {
        return Progress.DECLINED;
      } else if (target.role() == Stage.Role.ANSWER) {
        answers += children;
        countLanes(children);
      } else {
        Bucket bucket = buckets.computeIfAbsent(target, it -> new Bucket(it, from.level + 1));
        broods.push(new PendingGroup(parents, exitGroup, bucket, heap.length(), barren));
        barren = false;
      }
    }
    if (barren) {
      parents.release();
    }
    return Progress.RUNNING;
  }

  private void countLanes(long made) {
    environments += made;
    counters.add(Count.ENVIRONMENTS, made);
  }

  @Override
  public long environments() {
    return environments;
  }

  @Override
  public long answers() {
    return answers;
  }

  @Override
  public void close() {
    queue.close();
  }
}
