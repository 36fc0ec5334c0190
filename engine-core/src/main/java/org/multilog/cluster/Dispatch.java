package org.multilog.cluster;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.multilog.cluster.wire.FailureCodec;
import org.multilog.core.engine.Budget;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.region.Part;

/**
 * The driver's side of a region: its pieces in Prolog's order. The earliest that are unsearched go
 * to the executors, and each outcome takes the place of its piece. Only the first piece is ever
 * given to the consumer, so an error counts only when everything before it has ended.
 */
final class Dispatch implements AutoCloseable {
  private static final long POLL_MILLIS = 20;
  private static final int FEWEST_PIECES = 4;
  private static final int MOST_PIECES = 256;

  /** Once its pieces take this share of the query's memory, only the first ones are searched. */
  private static final int MEMORY_SHARE = 8;

  /** Answers may take this share of a result. A task overshoots, and also hands back parts. */
  private static final int RESULT_SHARE = 4;

  private static final class Slot {
    final Piece piece;
    boolean running;
    @Nullable List<Piece> successors;

    Slot(Piece piece) {
      this.piece = piece;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Nobody changes or compares a message.
  private record Arrival(Slot slot, TaskSpec spec, byte[] outcome) {}

  private final ProgramBroadcast broadcast;
  private final TaskExecutors executors;
  private final Wanted wanted;
  private final SlicingPolicy slicing;
  private final Budget budget;
  private final long start = System.nanoTime();
  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
  private Deque<Slot> slots = new ArrayDeque<>();
  private int running;
  private long count;

  /** Carries on from the outcome of opening a region. */
  Dispatch(
      TaskResult opened,
      ProgramBroadcast broadcast,
      TaskExecutors executors,
      Wanted wanted,
      SlicingPolicy slicing,
      Budget budget) {
    this.broadcast = broadcast;
    this.executors = executors;
    this.wanted = wanted;
    this.slicing = slicing;
    this.budget = budget;
    accept(opened).forEach(piece -> slots.add(new Slot(piece)));
  }

  /** The order by which the driver opens a region for so many cores. */
  static TaskSpec opening(Part whole, Wanted wanted, SlicingPolicy slicing, int cores) {
    return new TaskSpec(
        new Piece.Unsearched(whole), wanted, 0, pieces(cores, 1), slicing.batchBytes());
  }

  boolean isDone() {
    return slots.isEmpty();
  }

  long count() {
    return count;
  }

  /**
   * The first piece, if it is answers or is for the driver to search. Otherwise it waits a little
   * and gives null, or throws what has ended the region.
   */
  @Nullable Piece next() {
    executors.check();
    takeArrivals();
    launch();
    Piece first = slots.isEmpty() ? null : slots.getFirst().piece;
    if (first instanceof Piece.Failed failed) {
      throw FailureCodec.decode(failed.failure());
    }
    return first == null || isForExecutors(first) ? null : slots.removeFirst().piece;
  }

  private void takeArrivals() {
    List<Arrival> arrived = new ArrayList<>();
    try {
      boolean waits = !slots.isEmpty() && slots.getFirst().running;
      Arrival first = arrivals.poll(waits ? POLL_MILLIS : 0, TimeUnit.MILLISECONDS);
      if (first == null) {
        return;
      }
      arrived.add(first);
    } catch (InterruptedException interruption) {
      // The limits see the flag, and stop the query.
      Thread.currentThread().interrupt();
    }
    arrivals.drainTo(arrived);
    for (Arrival arrival : arrived) {
      running--;
      arrival.slot.successors = accept(result(arrival));
    }
    Deque<Slot> renewed = new ArrayDeque<>();
    for (Slot slot : slots) {
      if (slot.successors == null) {
        renewed.add(slot);
      } else {
        slot.successors.forEach(piece -> renewed.add(new Slot(piece)));
      }
      if (!renewed.isEmpty() && renewed.getLast().piece instanceof Piece.Failed) {
        break;
      }
    }
    slots = renewed;
  }

  /** A task whose result could not travel is run again here. */
  private TaskResult result(Arrival arrival) {
    return arrival.outcome.length > 0
        ? TaskResult.decode(arrival.outcome)
        : SearchTask.run(broadcast, arrival.spec, budget);
  }

  /** A count that lies past a failure does no harm, since the failure voids the whole count. */
  private List<Piece> accept(TaskResult outcome) {
    count += outcome.count();
    CounterTransfer.add(outcome.counters(), new Counters(), budget.counters());
    budget
        .counters()
        .add(Count.STEALS, outcome.pieces().stream().filter(this::isForExecutors).count());
    return outcome.pieces();
  }

  /**
   * Keeps a few more tasks under way than there are cores, so that no core waits for the driver.
   */
  private void launch() {
    int cores = executors.cores();
    // Executors may have been lost, but all else waits for the first piece.
    Slot first = slots.peekFirst();
    int least = first != null && !first.running && isForExecutors(first.piece) ? 1 : 0;
    int room = Math.max(least, cores + (cores + 3) / 4 - running);
    if (room == 0) {
      return;
    }
    long bytes = slots.stream().mapToLong(slot -> slot.piece.bytes()).sum();
    long unsearched = slots.stream().filter(slot -> isForExecutors(slot.piece)).count();
    List<Slot> chosen =
        slots.stream()
            .limit(bytes > budget.memory() / MEMORY_SHARE ? cores + 1 : Long.MAX_VALUE)
            .filter(slot -> !slot.running && isForExecutors(slot.piece))
            .limit(room)
            .toList();
    if (chosen.isEmpty()) {
      return;
    }
    long nanos =
        unsearched < cores
            ? slicing.shortSlice()
            : slicing.longSlice(System.nanoTime() - start, cores);
    int batchBytes = Math.min(slicing.batchBytes(), executors.mostResultBytes() / RESULT_SHARE);
    List<TaskSpec> specs = new ArrayList<>();
    for (Slot slot : chosen) {
      slot.running = true;
      Piece.Unsearched source = (Piece.Unsearched) slot.piece;
      specs.add(new TaskSpec(source, wanted, nanos, pieces(cores, unsearched), batchBytes));
    }
    running += specs.size();
    executors.submit(
        specs.stream().map(TaskSpec::encode).toList(),
        (index, outcome) ->
            arrivals.add(new Arrival(chosen.get(index), specs.get(index), outcome)));
  }

  private boolean isForExecutors(Piece piece) {
    return piece instanceof Piece.Unsearched left
        && left.tries() != Piece.Unsearched.FOR_THE_DRIVER;
  }

  /** Enough that each core has a few, if all the unsearched pieces are divided so. */
  private static int pieces(int cores, long unsearched) {
    return (int) Math.max(FEWEST_PIECES, Math.min(MOST_PIECES, 4L * cores / unsearched));
  }

  @Override
  public void close() {
    executors.close();
  }
}
