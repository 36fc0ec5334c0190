package org.multilog.core.multi.device;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Accelerator;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.DeviceSearch;
import org.multilog.core.lane.DeviceSearch.Demand;
import org.multilog.core.lane.DeviceSearch.Progress;
import org.multilog.core.lane.Stage;
import org.multilog.core.multi.worker.Job;
import org.multilog.core.multi.worker.RegionStart;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.region.schedule.AnswerSegment;
import org.multilog.core.tuning.MultiTuning;

/**
 * Searches a whole region on a device, beside the host's own search of it.
 *
 * <p>The two share nothing but plans. They find the same answers in the same order, and whichever
 * is ahead gives the next. So when the device declines or fails, the host just carries on, and no
 * answer is lost or repeated.
 *
 * <p>Under {@code auto}, or if the first answers may be enough, the host never waits. Otherwise it
 * still does a small share of the work once a search proves long: the device works out of order,
 * and could follow an endless branch past an answer or an error that Prolog reaches.
 */
public final class DeviceHandoff implements AutoCloseable {
  /** The steps that a device has to itself. */
  private static final int STEPS_ON_TRUST = 1024;

  /** From then on the host may make one lane for so many of the device's. */
  private static final int LANES_PER_HOST_LANE = 512;

  private static final long WAIT_MILLIS = 5;

  /** Answers become terms so many at a time, since terms take far more room. */
  private static final int ANSWERS_PER_TURN = 1024;

  private final Job job;
  private final RegionStart entry;
  private final Demand demand;
  private final boolean named;
  private final long startingWork;
  private @Nullable StageGraph graph;
  private @Nullable DeviceTask task;
  private DeviceTask.@Nullable Batch batch;
  private boolean over;

  /** The position of the device's next answer in its batch, and among all. */
  private int next;

  private long passed;

  /** The answers that the device has given, and the host has yet to find. */
  private long lead;

  private long lanesBefore;
  private long deviceLanesBefore;

  /** Makes the handoff of a region, whose consumer may or may not stop before its last answer. */
  public DeviceHandoff(Job job, RegionStart entry, boolean mayEndEarly) {
    this.job = job;
    this.entry = entry;
    demand = job.counted() ? Demand.COUNT : mayEndEarly ? Demand.FIRST : Demand.ALL;
    named = job.backend() instanceof Accelerator;
    boolean automatic = job.settings().backend().equals("auto");
    // What passes a filter depends on how the work is divided, so the two could share no sequence.
    over =
        job.isEager()
            || job.filter() != null
            || job.counters().profile() != null
            || !(named || automatic)
            || job.counters().get(Count.DEVICE_FAULTS) > 0;
    long wait =
        job.settings().device().isEmpty()
            ? MultiTuning.WORK_BEFORE_DEVICE
            : MultiTuning.WORK_BEFORE_NAMED_DEVICE;
    startingWork = automatic ? job.counters().get(Count.OPERATION_LANES) + wait : 0;
  }

  /** Whether the device does the work, so that the host needs no more threads. */
  public boolean isRunning() {
    return named && task != null;
  }

  /**
   * Takes or awaits what the device has found, or gives false if it is the host's turn.
   *
   * @param given the answers of the region so far, of which none is still in the segment
   */
  public boolean takeTurn(AnswerSegment found, long given) {
    if (task == null && !start()) {
      return false;
    }
    job.limits().poll();
    DeviceTask running = Objects.requireNonNull(task);
    boolean waits = named && demand != Demand.FIRST && !hostIsOwedLanes(running.steps());
    try {
      batch = batch != null ? batch : running.poll(waits ? WAIT_MILLIS : 0);
    } catch (InterruptedException interruption) {
      // The limits see the flag, and stop the query.
      Thread.currentThread().interrupt();
    }
    if (batch != null) {
      take(batch, found, given);
      return true;
    }
    return waits;
  }

  /** A lane for every few steps keeps the host going where subsets are narrow. */
  private boolean hostIsOwedLanes(long steps) {
    long onDevice = job.counters().get(Count.DEVICE_ENVIRONMENTS) - deviceLanesBefore;
    long onHost = job.counters().get(Count.ENVIRONMENTS) - lanesBefore - onDevice;
    return steps > STEPS_ON_TRUST && onHost < onDevice / LANES_PER_HOST_LANE + steps / 4;
  }

  private boolean start() {
    if (over || job.counters().get(Count.OPERATION_LANES) < startingWork) {
      return false;
    }
    over = true;
    graph = new StageGraph(job.planner(), demand != Demand.COUNT);
    try {
      DeviceSearch.Root root = graph.root(entry.exit());
      if (root.stage().role() == Stage.Role.WORK) {
        lanesBefore = job.counters().get(Count.ENVIRONMENTS);
        deviceLanesBefore = job.counters().get(Count.DEVICE_ENVIRONMENTS);
        long onHost = job.limits().memory() / 4;
        int width = job.settings().width();
        task =
            DeviceTask.start(
                job,
                new DeviceSearch.Request(root, demand, width, job.limits().deviceMemory(), onHost));
      }
    } catch (TooComplex unfit) {
      // The host meets the same, and falls back.
    }
    if (isRunning()) {
      // The host hardly advances from here on, and a device keeps no estimate.
      job.counters().endEstimate();
    }
    return task != null;
  }

  private void take(DeviceTask.Batch taken, AnswerSegment found, long given) {
    List<DeviceSearch.Answer> answers = taken.answers();
    int known = (int) Math.min(given - passed, answers.size() - next);
    int end = Math.min(answers.size(), next + known + ANSWERS_PER_TURN);
    for (DeviceSearch.Answer answer : answers.subList(next + known, end)) {
      found.answers.add(Objects.requireNonNull(graph).values(answer));
      job.counters().ranOn(taken.backend());
      lead++;
    }
    passed += end - next;
    next = end;
    if (next == answers.size()) {
      batch = null;
      next = 0;
      if (taken.progress() != Progress.RUNNING) {
        end(taken, found);
      }
    }
  }

  private void end(DeviceTask.Batch last, AnswerSegment found) {
    close();
    if (last.progress() == Progress.FINISHED) {
      found.count = last.count();
      found.finished = true;
      job.counters().ranOn(last.backend());
    } else if (!named && last.failure() instanceof BackendFailure fault) {
      job.counters().add(Count.DEVICE_FAULTS, 1);
      job.limits().warn(fault.getMessage() + "; carrying on with the CPU");
    } else {
      found.failure = last.failure();
    }
  }

  /** Drops what the host has just found, as far as the device has given it before. */
  public void dropRepeats(AnswerSegment found) {
    if (lead > 0) {
      int repeats = (int) Math.min(lead, found.answers.size());
      found.answers.subList(0, repeats).clear();
      lead -= repeats;
    }
  }

  @Override
  public void close() {
    over = true;
    if (task != null) {
      task.cancel();
      task = null;
      Objects.requireNonNull(graph).close();
    }
  }
}
