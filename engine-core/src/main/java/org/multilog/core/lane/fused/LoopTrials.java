package org.multilog.core.lane.fused;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.multilog.core.lane.Constants;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.FusedLoop;
import org.multilog.core.lane.Heap;
import org.multilog.core.lane.LaneBackend;
import org.multilog.core.lane.LaneProgram;
import org.multilog.core.lane.SimdBackend;
import org.multilog.core.region.Daemons;

/** Compiles loops, warms them up and times them, on one thread for the whole JVM. */
public final class LoopTrials {
  /** The shapes whose verdicts are kept. A loop that nothing holds is unloaded. */
  private static final int MOST_KEPT = 256;

  /** Calls on a few lanes are what make the JIT compiler take a loop on. */
  private static final int CALLS_PER_ROUND = 150;

  private static final int WARM_UP_LANES = 512;
  private static final int TIMINGS_PER_ROUND = 3;
  private static final long PAUSE_NANOS = 5_000_000;

  /** A loop that is still slow after so many rounds has not been vectorised. */
  private static final int MOST_ROUNDS = 100;

  /** The share of the time of its single operations that a loop may take. */
  private static final double MOST_TIME = 0.8;

  private static final Map<LoopShape, Optional<FusedLoop>> VERDICTS = new LinkedHashMap<>();

  /** Its thread ends when it has nothing to do. */
  private static final Executor THREAD =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          work -> Daemons.of("fusion", work));

  /** Takes each loop on trust and at once, for tests. */
  public static final LoopTrials TRUSTING = new LoopTrials(false);

  public static final LoopTrials MEASURING = new LoopTrials(true);

  private final boolean measures;

  private LoopTrials(boolean measures) {
    this.measures = measures;
  }

  /** Runs work that asks for {@link #winners}, which no search waits for. */
  void submit(Runnable work) {
    if (measures) {
      THREAD.execute(work);
    } else {
      work.run();
    }
  }

  /** The loops of those of some shapes that pay. */
  Map<LoopShape, FusedLoop> winners(List<LoopShape> shapes) {
    Map<LoopShape, FusedLoop> winners = new HashMap<>();
    Map<LoopShape, FusedLoop> untried = new HashMap<>();
    for (LoopShape shape : new HashSet<>(shapes)) {
      Optional<FusedLoop> verdict = measures ? VERDICTS.get(shape) : null;
      if (verdict == null) {
        untried.put(shape, LoopCompiler.compile(shape));
      } else if (verdict.isPresent()) {
        winners.put(shape, verdict.get());
      }
    }
    if (!measures) {
      return untried;
    }
    List<LoopShape> tried = new ArrayList<>(untried.keySet());
    LaneBackend.Runner single = new SimdBackend().open("", new Counters());
    Heap heap = new Heap(new Constants());
    for (int round = 0; round < MOST_ROUNDS && !untried.isEmpty(); round++) {
      for (LoopShape shape : tried) {
        FusedLoop loop = untried.get(shape);
        if (loop != null && wins(shape, loop, single, heap)) {
          winners.put(shape, untried.remove(shape));
        }
      }
      LockSupport.parkNanos(PAUSE_NANOS << (round / 32));
    }
    for (LoopShape shape : tried) {
      VERDICTS.put(shape, Optional.ofNullable(winners.get(shape)));
      if (VERDICTS.size() > MOST_KEPT) {
        VERDICTS.remove(VERDICTS.keySet().iterator().next());
      }
    }
    return winners;
  }

  private static boolean wins(
      LoopShape shape, FusedLoop loop, LaneBackend.Runner single, Heap heap) {
    int[] operands = new int[shape.inputs().size() + shape.outputs().size()];
    int[][] registers = new int[operands.length][SimdBackend.TILE];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = i;
    }
    for (int i = 0; i < CALLS_PER_ROUND; i++) {
      loop.run(registers, operands, WARM_UP_LANES + i);
    }
    LaneProgram unfused = shape.unfused();
    long fusedNanos = Long.MAX_VALUE;
    long singleNanos = Long.MAX_VALUE;
    for (int i = 0; i < TIMINGS_PER_ROUND; i++) {
      long start = System.nanoTime();
      loop.run(registers, operands, SimdBackend.TILE);
      long middle = System.nanoTime();
      single.run(unfused, registers, registers, SimdBackend.TILE, heap);
      fusedNanos = Math.min(fusedNanos, middle - start);
      singleNanos = Math.min(singleNanos, System.nanoTime() - middle);
    }
    return fusedNanos < MOST_TIME * singleNanos;
  }
}
