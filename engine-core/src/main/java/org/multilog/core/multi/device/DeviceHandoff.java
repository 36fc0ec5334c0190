package org.multilog.core.multi.device;

import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Accelerator;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.lane.Backends;
import org.multilog.core.lane.Counters.Count;
import org.multilog.core.lane.DeviceCount;
import org.multilog.core.lane.Stage;
import org.multilog.core.multi.worker.AnswerSegment;
import org.multilog.core.multi.worker.Job;
import org.multilog.core.multi.worker.PlanningLimit;
import org.multilog.core.multi.worker.RegionStart;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.tuning.MultiTuning;

/**
 * Counts a whole region on a device, beside the host's own search of it.
 *
 * <p>The two share nothing but plans, and whichever ends first gives the count. So when the device
 * declines or fails, the host just carries on, and no answer is lost or repeated. The device keeps
 * no order, and could follow an endless branch past an error at which Prolog stops. The host, which
 * does keep order, therefore has a share of the time once a search proves long.
 */
public final class DeviceHandoff implements AutoCloseable {

  private final Job job;
  private final RegionStart entry;
  private final PlanningLimit planningLimit;
  private final long startingWork;
  private @Nullable Accelerator accelerator;
  private @Nullable DeviceCount deviceCount;
  private boolean over;

  private long steps;
  private long lastTurn;
  private boolean hostHadTurn;

  /** The nanoseconds that the device may use before the host has another turn. */
  private long credit;

  public DeviceHandoff(Job job, RegionStart entry) {
    this.job = job;
    this.entry = entry;
    planningLimit = new PlanningLimit(job);
    accelerator = job.backend() instanceof Accelerator named ? named : null;
    boolean automatic = job.settings().backend().equals("auto");
    over =
        !job.counted()
            || job.isEager()
            || job.counters().profile() != null
            || (accelerator == null && !automatic)
            || job.counters().get(Count.DEVICE_FAULTS) > 0;
    long wait =
        job.settings().device().isEmpty()
            ? MultiTuning.WORK_BEFORE_DEVICE
            : MultiTuning.WORK_BEFORE_NAMED_DEVICE;
    startingWork = automatic ? job.counters().get(Count.OPERATION_LANES) + wait : 0;
  }

  public DeviceHandoff(Job job, RegionStart entry, boolean mayEndEarly) {
    this(job, entry);
  }

  /** Takes a step on the device after so many answers, or gives false if it is the host's turn. */
  public boolean takeTurn(AnswerSegment found, long given) {
    return takeTurn(found);
  }

  /** Drops what the host has just found and the device gave before. A count has no such answers. */
  public void dropRepeats(AnswerSegment found) {}

  public boolean isRunning() {
    return deviceCount != null;
  }

  /** Takes a step on the device, or gives false if it is the host's turn. */
  public boolean takeTurn(AnswerSegment found) {
    if (over || job.counters().get(Count.OPERATION_LANES) < startingWork || hostIsOwedTime()) {
      return false;
    }
    job.limits().poll();
    try {
      step(found);
    } catch (TooComplex unfit) {
      close();
    } catch (BackendFailure fault) {
      close();
      if (job.backend() instanceof Accelerator) {
        found.failure = fault;
      } else {
        job.counters().add(Count.DEVICE_FAULTS, 1);
        job.limits().warn(fault.getMessage() + "; carrying on with the CPU");
      }
    }
    return true;
  }

  private boolean hostIsOwedTime() {
    long now = System.nanoTime();
    if (steps > MultiTuning.DEVICE_STEPS_ON_TRUST) {
      credit += (now - lastTurn) * (hostHadTurn ? MultiTuning.DEVICE_TIME_PER_HOST_TIME : -1);
    }
    lastTurn = now;
    hostHadTurn = credit < 0;
    return hostHadTurn;
  }

  private void step(AnswerSegment found) {
    if (deviceCount == null) {
      deviceCount = start();
    }
    DeviceCount.Progress progress =
        deviceCount == null ? DeviceCount.Progress.DECLINED : deviceCount.advance();
    if (deviceCount != null && accelerator != null && progress == DeviceCount.Progress.FINISHED) {
      found.count = deviceCount.answers();
      found.finished = true;
      job.counters().ranOn(accelerator.name());
    }
    if (progress != DeviceCount.Progress.RUNNING) {
      close();
      return;
    }
    // The host hardly advances from here on, and a device keeps no estimate.
    job.counters().endEstimate();
    steps++;
    planningLimit.check(0);
  }

  private @Nullable DeviceCount start() {
    String device = job.settings().device();
    if (accelerator == null) {
      accelerator = Backends.acceleratorFor(device);
    }
    DeviceCount.Root root = new StageGraph(job.planner()).root(entry.exit());
    if (accelerator == null || root.stage().role() != Stage.Role.WORK) {
      return null;
    }
    return accelerator.count(
        device, root, job.settings().width(), job.limits().memory(), job.counters());
  }

  @Override
  public void close() {
    over = true;
    if (deviceCount != null) {

      deviceCount.close();
      deviceCount = null;
    }
  }
}
