package org.multilog.core.multi.worker;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.multi.policy.Measurement;
import org.multilog.core.multi.rows.StateGoals;
import org.multilog.core.multi.tree.Level;
import org.multilog.core.multi.tree.Subset;
import org.multilog.core.region.Speculator;
import org.multilog.core.term.Term;
import org.multilog.core.tuning.MultiTuning;

/**
 * Measures what one worker's lanes earn, by running some of them on a sequential machine too.
 *
 * <p>Now and then it picks the level in hand, and keeps the goals of a few of its lanes. When all
 * that lies under the level has been searched, it runs those goals. Their inferences, times the
 * lanes of the level, are what Prolog would have needed for the same subtrees. Only lanes outside
 * all scopes count, so whatever a cut throws away is a cost and earns nothing. Until the next
 * sample, later lanes earn at the same rate.
 */
final class ProgressSampler {

  /** A level whose subtrees are being timed. */
  private record Sample(
      List<Term> goals,
      int lanes,
      int height,
      long start,
      long lanesBefore,
      long paidBefore,
      long effort) {}

  private final Measurement measurement;
  private Worker worker;
  private Speculator.@Nullable Session session;
  private @Nullable Sample sample;
  private long now = System.nanoTime();
  private long nextSample = now;
  private long samplingNanos;
  private int widest;

  /** The lanes so far that were in no scope, and what has been earned. */
  private long lanes;

  private long paid;

  /** Sums over the samples, in which each counts twice as much as the one before. */
  private double sequentialSum;

  private double laneSum;
  private double timeSum;

  /** What they show, and how things stood at the last. */
  private double nanosPerLane;

  private double speedup;
  private long sampledAt;
  private long expiry = now;
  private long lanesThen;
  private long paidThen;

  ProgressSampler(Measurement measurement, Worker worker) {
    this.measurement = measurement;
    this.worker = worker;
  }

  /** Goes on with the next worker of the same thread, if that is in the same region. */
  boolean follow(Measurement region, Worker next) {
    if (region == measurement) {
      worker = next;
      sample = null;
    }
    return region == measurement;
  }

  /** Gives up a sample, since a part of its subtrees may have gone to another thread. */
  void discard() {
    sample = null;
  }

  /** Whether the next level should be an ordinary one, and not just the survivors of a scan. */
  boolean wantsLevel() {
    return now - nextSample >= 0
        && (sample == null || now - sample.start > MultiTuning.LONGEST_SAMPLE_NANOS);
  }

  /** Notes lanes that have ended without being in a level. */
  void scanned(int count) {
    lanes += count;
  }

  /** Notes a level that has been drawn, and has not advanced yet. */
  void drawn(Level level) {
    int unscoped = 0;
    for (Subset subset : level.subsets) {
      unscoped += subset.state.depth() == 0 ? subset.size : 0;
    }
    boolean wanted =
        sample == null
            || now - sample.start
                > (4 * unscoped >= sample.lanes ? 1 : 8) * MultiTuning.LONGEST_SAMPLE_NANOS
            || (sample.lanes < MultiTuning.SAMPLED_LANES * MultiTuning.SAMPLED_LANES
                && unscoped >= 2 * sample.lanes);
    // A narrow level often follows a wide one, and says little about where the time goes.
    widest = Math.max(widest, unscoped);
    long due = 4 * unscoped >= widest ? nextSample : nextSample + MultiTuning.LONGEST_SAMPLE_NANOS;
    if (wanted && unscoped > 0 && now - due >= 0) {
      pick(level);
    }
    lanes += unscoped;
  }

  private void pick(Level level) {
    long begun = System.nanoTime();
    List<Subset> subsets = new ArrayList<>();
    int size = 0;
    for (Subset subset : level.subsets) {
      if (StateGoals.canWrite(subset.state)) {
        subsets.add(subset);
        size += subset.size;
      }
    }
    if (size == 0) {
      return;
    }
    // The golden ratio spreads the picks evenly, and keeps out of step with any generator.
    List<Term> goals = new ArrayList<>();
    for (int i = 0; i < Math.min(size, MultiTuning.SAMPLED_LANES); i++) {
      int lane =
          size <= MultiTuning.SAMPLED_LANES ? i : (int) ((lanes + i + 1) * 0.6180339887 % 1 * size);
      int index = 0;
      for (; lane >= subsets.get(index).size; index++) {
        lane -= subsets.get(index).size;
      }
      goals.add(StateGoals.of(subsets.get(index), lane, worker.heap));
    }
    long picking = System.nanoTime() - begun;
    samplingNanos += picking;
    sample =
        new Sample(
            goals, size, worker.tree.height(), now + picking, lanes, paid, worker.planner.effort());
  }

  /** Notes that a step has ended. */
  void stepped() {
    now = System.nanoTime();
    if (now - expiry < 0) {
      // Lanes may have warmed up a good deal since. Planning takes time and makes no lanes.
      double byTime = Math.min(4 * speedup, MultiTuning.CLEAR_SPEEDUP) * (now - sampledAt);
      payUpTo(paidThen + (long) Math.min(nanosPerLane * (lanes - lanesThen), byTime));
    }
    Sample done = sample;
    if (done != null && done.effort != worker.planner.effort()) {
      sample = null;
    } else if (done != null && worker.tree.height() <= done.height) {
      sample = null;
      evaluate(done);
    }
  }

  private void evaluate(Sample done) {
    long taken = Math.max(1, now - done.start);
    double sequential = sequentialNanos(done, taken);
    payUpTo(done.paidBefore + (long) sequential);
    sequentialSum = sequentialSum / 2 + sequential;
    laneSum = laneSum / 2 + (lanes - done.lanesBefore);
    timeSum = timeSum / 2 + taken;
    nanosPerLane = sequentialSum / laneSum;
    speedup = Math.max(sequentialSum / timeSum, sequential / taken);
    sampledAt = System.nanoTime();
    lanesThen = lanes;
    paidThen = paid;
    long pause =
        (long)
            ((samplingNanos + sampledAt - now)
                * MultiTuning.TIME_PER_SAMPLING
                * Math.max(1, speedup));
    // The first samples are slow themselves, and come when lanes change speed most.
    pause = Math.min(pause, measurement.age() / 8);
    samplingNanos = 0;
    widest = 0;
    now = sampledAt;
    nextSample = now + pause;
    expiry = nextSample + 2 * (pause + taken) + MultiTuning.LONGEST_SAMPLE_NANOS;
  }

  /** A bound from below on the time of a sample's level on the sequential machine. */
  private double sequentialNanos(Sample done, long taken) {
    if (session == null) {
      session = measurement.speculator.open(worker.planner.readSet(), worker.bounds());
    }
    double rate = measurement.nanosPerInference();
    double enough = (double) MultiTuning.CLEAR_SPEEDUP * taken / done.lanes * done.goals.size();
    long most =
        (long)
                (Math.min(
                        enough,
                        MultiTuning.FREE_INFERENCES * rate
                            + (double) taken / MultiTuning.TIME_PER_SAMPLING)
                    / rate)
            + 1;
    long begun = System.nanoTime();
    long inferences = 0;
    for (int i = 0; i < done.goals.size() && inferences < most; i++) {
      inferences += session.measure(done.goals.get(i), most - inferences);
    }
    // A goal that runs for the first time is slow, and the query's inferences may be of a dearer
    // kind.
    double nanos = Math.min(inferences * rate, (double) (System.nanoTime() - begun));
    return Math.min(nanos, enough) * done.lanes / done.goals.size();
  }

  private void payUpTo(long total) {
    if (total > paid) {
      measurement.earn(total - paid);
      paid = total;
    }
  }
}
