package org.multilog.opencl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.BackendException;
import org.multilog.core.lane.Census;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.Stage;

/**
 * Counts a search whose subsets and terms never leave the device.
 *
 * <p>Children gather in a bucket for each stage. A bucket runs as soon as it is full, so the search
 * goes depth first in full subsets. When no children are left to make, the shallowest bucket runs,
 * which lets the deeper ones fill further.
 */
final class DeviceCensus implements Census {
  /** The words of the heap, for each lane of the width, that may lie above a parent's terms. */
  private static final int HEAP_SHARE = 16;

  /** The children of an expansion that go to one bucket, and how many have been made. */
  private static final class Brood {
    final Expansion parents;
    final Delivery delivery;
    final Bucket bucket;
    final long size;

    /** The top of the heap when the parents ran. Their terms lie below it. */
    final int heapMark;

    /** Whether the parents have no further use after this brood. */
    final boolean last;

    long made;

    Brood(Expansion parents, Delivery delivery, Bucket bucket, int heapMark, boolean last) {
      this.parents = parents;
      this.delivery = delivery;
      this.bucket = bucket;
      this.heapMark = heapMark;
      this.last = last;
      size = parents.children(delivery);
    }
  }

  private final Queue queue;
  private final Launcher launcher;
  private final Counters counters;
  private final Heap source;
  private final DeviceHeap heap;
  private final Map<Stage, Bucket> buckets = new LinkedHashMap<>();
  private final Map<Stage.Work, Junction> junctions = new HashMap<>();
  private final Deque<Brood> broods = new ArrayDeque<>();

  /** The words of the device that the search should keep to. It declines at twice as many. */
  private final long budget;

  private final int widest;
  private int width;
  private long answers;
  private long environments;

  /** Starts at one lane. Closing the census closes the queue. */
  DeviceCensus(
      Queue queue, Launcher launcher, Counters counters, Census.Root root, int width, long memory) {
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
    Columns columns = first.extend(queue, 1, 1);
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
    } catch (BackendException fault) {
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
    Brood brood = broods.peek();
    if (brood == null) {
      Bucket next = shallowest(-1);
      return next == null ? Progress.FINISHED : run(next);
    }
    // The terms above the parents' belong to waiting lanes, and are freed by finishing those.
    Bucket holder = shallowest(brood.heapMark);
    if (holder == null) {
      heap.truncate(brood.heapMark);
    } else if (heap.length() - brood.heapMark > (long) HEAP_SHARE * width) {
      return run(holder);
    }
    return deliver(brood);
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

  private Progress deliver(Brood brood) {
    Bucket bucket = brood.bucket;
    int full = Math.min(width, queue.pool.largest() / (bucket.stage.columns() + 1) / 4);
    int count = (int) Math.min(brood.size - brood.made, full - bucket.lanes);
    if (count > 0) {
      if ((long) count * brood.delivery.heapWords > heap.room()) {
        return Progress.DECLINED;
      }
      Columns children = bucket.extend(queue, count, full);
      brood.parents.emit(brood.delivery, brood.made, count, children, heap);
      bucket.heapTop = bucket.stage.refers() ? heap.length() : 0;
      countLanes(count);
      brood.made += count;
    }
    if (brood.made == brood.size) {
      broods.pop();
      if (brood.last) {
        brood.parents.release();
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
    Columns inputs = bucket.empty();
    Columns outputs = Columns.take(queue.pool, work.program().outputs(), lanes);
    if (!launcher.run(program, inputs, outputs, lanes, heap)) {
      return Progress.DECLINED;
    }
    long operations = 1L + work.program().instructions().size();
    counters.add(Count.OPERATIONS, operations);
    counters.add(Count.OPERATION_LANES, operations * lanes);
    counters.raise(Count.WIDEST_SUBSET, lanes);
    Junction junction = junctions.computeIfAbsent(work, unused -> new Junction(work, queue));
    return sortChildren(new Expansion(queue, junction, inputs, outputs, lanes), junction, bucket);
  }

  /** Counts the children that are answers, and makes a brood of those for each other stage. */
  private Progress sortChildren(Expansion parents, Junction junction, Bucket from) {
    boolean barren = true;
    for (Delivery delivery : junction.deliveries()) {
      long children = parents.children(delivery);
      if (children == 0) {
        continue;
      }
      Stage target = delivery.target;
      if (target.role() == Stage.Role.HOST) {
        return Progress.DECLINED;
      } else if (target.role() == Stage.Role.ANSWER) {
        answers += children;
        countLanes(children);
      } else {
        Bucket bucket = buckets.computeIfAbsent(target, it -> new Bucket(it, from.level + 1));
        broods.push(new Brood(parents, delivery, bucket, heap.length(), barren));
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
