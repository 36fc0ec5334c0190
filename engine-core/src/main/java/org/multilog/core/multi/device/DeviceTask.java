package org.multilog.core.multi.device;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Accelerator;
import org.multilog.core.lane.Backends;
import org.multilog.core.lane.DeviceSearch;
import org.multilog.core.lane.DeviceSearch.Answer;
import org.multilog.core.lane.DeviceSearch.Progress;
import org.multilog.core.multi.worker.Job;
import org.multilog.core.multi.worker.PlanningLimit;
import org.multilog.core.plan.state.TooComplex;
import org.multilog.core.term.Watch;

/**
 * Drives a search on a device from a thread of its own, which nobody joins: a driver that is slow
 * or hangs holds up nothing else. After each batch of answers it waits to be asked for more.
 */
final class DeviceTask implements Runnable {
  /**
   * The next answers, and what follows them.
   *
   * @param backend the name of the back end, if it has found anything
   * @param failure why it declined, if that was not foreseen
   */
  record Batch(
      List<Answer> answers,
      Progress progress,
      long count,
      String backend,
      @Nullable Throwable failure) {
    static Batch declined(@Nullable Throwable failure) {
      return new Batch(List.of(), Progress.DECLINED, 0, "", failure);
    }
  }

  /** The search plans as it goes, and planning recurses over terms. */
  private static final long STACK_BYTES = 64L << 20;

  private final Job job;
  private final DeviceSearch.Request request;
  private final PlanningLimit planningLimit;
  private volatile long steps;
  private volatile boolean cancelled;
  private @Nullable Batch ready;
  private boolean paused;

  private DeviceTask(Job job, DeviceSearch.Request request) {
    this.job = job;
    this.request = request;
    planningLimit = new PlanningLimit(job);
  }

  static DeviceTask start(Job job, DeviceSearch.Request request) {
    DeviceTask task = new DeviceTask(job, request);
    Thread thread = new Thread(null, task, "multilog-device", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  long steps() {
    return steps;
  }

  /** Asks for the next batch, and gives it if it comes in time. */
  synchronized @Nullable Batch poll(long millis) throws InterruptedException {
    if (ready == null && paused) {
      paused = false;
      notifyAll();
    }
    long deadline = System.nanoTime() + millis * 1_000_000;
    while (ready == null && System.nanoTime() < deadline) {
      wait(1);
    }
    Batch taken = ready;
    ready = null;
    return taken;
  }

  synchronized void cancel() {
    cancelled = true;
    notifyAll();
  }

  @Override
  public void run() {
    Watch.enter(job.limits());
    Batch last;
    try {
      last = search();
    } catch (TooComplex | StackOverflowError | OutOfMemoryError | InterruptedException unfit) {
      last = Batch.declined(null);
    } catch (RuntimeException | Error failure) {
      last = Batch.declined(failure);
    }
    publish(last);
  }

  /** Gives the last batch, once the device has been freed. */
  private Batch search() throws InterruptedException {
    String device = job.settings().device();
    Accelerator accelerator =
        job.backend() instanceof Accelerator named ? named : Backends.acceleratorFor(device);
    if (accelerator == null) {
      return Batch.declined(null);
    }
    try (DeviceSearch search = accelerator.search(device, request, job.counters())) {
      for (long step = 1; !cancelled; step++) {
        Progress progress = search.advance();
        steps = step;
        Batch batch =
            new Batch(search.takeAnswers(), progress, search.count(), accelerator.name(), null);
        if (progress != Progress.RUNNING) {
          return batch;
        } else if (!batch.answers().isEmpty()) {
          publish(batch);
          awaitDemand();
        }
        planningLimit.check(0);
      }
      return Batch.declined(null);
    }
  }

  private synchronized void publish(Batch batch) {
    ready = batch;
    paused = true;
    notifyAll();
  }

  private synchronized void awaitDemand() throws InterruptedException {
    while (paused && !cancelled) {
      wait();
    }
  }
}
