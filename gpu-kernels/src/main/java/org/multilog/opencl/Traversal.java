package org.multilog.opencl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.DeviceSearch;
import org.multilog.core.lane.DeviceSearch.Progress;
import org.multilog.core.lane.Stage;
import org.multilog.core.lane.Stage.Role;
import org.multilog.opencl.driver.Hardware;
import org.multilog.opencl.driver.Shape;

/**
 * Walks the environment tree, or a window of it, with every subset and term on the device.
 *
 * <p>Children gather in a bucket for each stage. A bucket runs as soon as it is full, so the search
 * goes depth first in full subsets. When no children are left to make, the shallowest bucket runs,
 * which lets the deeper ones fill further.
 */
final class Traversal {
  /** It bounds the launches that grow the tree, whatever width the user asks for. */
  private static final int WIDEST = 1 << 22;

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

    /** How often the window had been narrowed when the children were counted. */
    final int narrowings;

    long made;

    PendingGroup(
        DeviceNStream parents,
        ExitGroup exitGroup,
        Bucket bucket,
        int heapMark,
        boolean last,
        int narrowings) {
      this.parents = parents;
      this.exitGroup = exitGroup;
      this.bucket = bucket;
      this.heapMark = heapMark;
      this.last = last;
      this.narrowings = narrowings;
      size = parents.children(exitGroup);
    }
  }

  private final Queue queue;
  private final Launcher launcher;
  private final Counters counters;
  private final DeviceSearch.Root root;
  private final DeviceHeap heap;
  private final AnswerExporter exporter;
  private final Map<Stage, Bucket> buckets = new LinkedHashMap<>();
  private final Map<Stage.Work, ExitTable> exitTables = new HashMap<>();
  private final Deque<PendingGroup> pending = new ArrayDeque<>();

  /** Where the answers go, or null if they are only counted. */
  private final @Nullable Window window;

  /** The words of the device that the search should keep to. It declines at twice as many. */
  private final long budget;

  private final int widest;
  private int width;
  private long counted;

  /** The lanes made since the last start. */
  private long lanesMade;

  Traversal(Queue queue, Launcher launcher, DeviceSearch.Request request, @Nullable Window window) {
    this.queue = queue;
    this.launcher = launcher;
    this.window = window;
    counters = queue.counters;
    root = request.root();
    Hardware hardware = queue.context.hardware;
    long bytes = Math.min(hardware.memoryForSearch(), request.deviceMemory());
    budget = bytes / 2 / Integer.BYTES;
    widest = request.width() > 0 ? Math.min(request.width(), WIDEST) : hardware.widthWithin(bytes);
    heap = new DeviceHeap(queue, root.heap());
    exporter = new AnswerExporter(queue, launcher.terms.arities);
    restart();
  }

  /** Drops every lane, and starts at the root. */
  void restart() {
    while (!pending.isEmpty()) {
      pop();
    }
    for (Bucket bucket : buckets.values()) {
      if (bucket.lanes > 0) {
        queue.pool.give(bucket.empty().buffer());
      }
    }
    heap.truncate(root.heap().top());
    lanesMade = 0;
    Bucket first = buckets.computeIfAbsent(root.stage(), stage -> new Bucket(stage, 0));
    DeviceColumns columns = first.extend(queue, 1, 1, keyColumns());
    int[] words = new int[(root.cells().length + keyColumns()) * columns.stride()];
    for (int column = 0; column < root.cells().length; column++) {
      words[column * columns.stride()] = root.cells()[column];
    }
    queue.write(columns.buffer(), 0, words, 0, words.length);
    first.heapTop = heap.length();
  }

  private int keyColumns() {
    return window == null ? 0 : window.keyWords() + 1;
  }

  private void pop() {
    PendingGroup done = pending.pop();
    if (done.last) {
      done.parents.release();
    }
  }

  /** Makes one subset, or runs one. */
  Progress step() {
    if (queue.pool.wordsOnLoan() > 2 * budget) {
      return Progress.DECLINED;
    }
    // Narrower subsets need less memory for each level and each stage.
    width = queue.pool.wordsOnLoan() > budget ? Math.max(1, widest / 16) : widest;
    if (window != null) {
      window.review(lanesMade);
    }
    PendingGroup children = pending.peek();
    if (children == null) {
      Bucket next = shallowest(-1);
      return next == null ? Progress.FINISHED : run(next);
    }
    // A long range that was counted for a wider window can cost more than all the work so far.
    boolean stale = children.narrowings != narrowings();
    if (window != null && stale && children.size - children.made > 4 * (lanesMade + widest)) {
      window.forgetAnswers();
      restart();
      return Progress.RUNNING;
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
    int full =
        Math.min(width, queue.pool.largest() / (bucket.stage.columns() + keyColumns() + 1) / 4);
    int count = (int) Math.min(children.size - children.made, full - bucket.lanes);
    if (count > 0) {
      if ((long) count * children.exitGroup.heapWords > heap.room()) {
        return Progress.DECLINED;
      }
      DeviceColumns columns = bucket.extend(queue, count, full, keyColumns());
      children.parents.emit(children.exitGroup, children.made, count, columns, heap);
      bucket.heapTop = bucket.refers ? heap.length() : 0;
      countLanes(count);
      children.made += count;
    }
    if (children.made == children.size) {
      pop();
    }
    boolean urgent = window != null && window.isUrgent() && bucket.stage.role() == Role.ANSWER;
    return bucket.lanes >= full || (urgent && bucket.lanes > 0) ? run(bucket) : Progress.RUNNING;
  }

  private Progress export(Bucket bucket, Window into) {
    int lanes = bucket.lanes;
    DeviceColumns columns = bucket.empty();
    launcher.terms.update(root.heap());
    if (!exporter.export(bucket.stage, columns, lanes, heap, into)) {
      return Progress.DECLINED;
    }
    queue.pool.give(columns.buffer());
    return Progress.RUNNING;
  }

  private Progress run(Bucket bucket) {
    if (window != null && bucket.stage.role() == Role.ANSWER) {
      return export(bucket, window);
    }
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
      launcher.terms.update(root.heap());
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
    int keyColumn = bucket.stage.columns();
    DeviceNStream parents =
        new DeviceNStream(queue, exitTable, inputs, outputs, lanes, keyColumn, window);
    return stackChildren(parents, exitTable.exitGroups(), bucket.level + 1);
  }

  /** Stacks the children for each stage, those down the first exit on top, or just counts them. */
  private Progress stackChildren(DeviceNStream parents, List<ExitGroup> exitGroups, int level) {
    boolean barren = true;
    for (int i = exitGroups.size() - 1; i >= 0; i--) {
      ExitGroup exitGroup = exitGroups.get(i);
      long children = parents.children(exitGroup);
      if (children == 0) {
        continue;
      }
      Stage target = exitGroup.target;
      if (target.role() == Role.HOST) {
        return Progress.DECLINED;
      } else if (target.role() == Role.ANSWER && window == null) {
        counted += children;
        countLanes(children);
      } else {
        Bucket bucket = buckets.computeIfAbsent(target, stage -> new Bucket(stage, level));
        pending.push(
            new PendingGroup(parents, exitGroup, bucket, heap.length(), barren, narrowings()));
        barren = false;
      }
    }
    if (barren) {
      parents.release();
    }
    return Progress.RUNNING;
  }

  private int narrowings() {
    return window == null ? 0 : window.narrowings();
  }

  private void countLanes(long made) {
    lanesMade += made;
    counters.add(Count.ENVIRONMENTS, made);
    counters.add(Count.DEVICE_ENVIRONMENTS, made);
  }

  long counted() {
    return counted;
  }
}
