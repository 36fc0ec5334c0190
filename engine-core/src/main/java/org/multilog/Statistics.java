package org.multilog;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import org.multilog.core.engine.Budget;
import org.multilog.core.lane.Counters;
import org.multilog.core.lane.Counters.Count;

/** The work that a {@link Search} had done at one moment. */
public final class Statistics {
  private final String backend;
  private final long answers;
  private final long inferences;
  private final long environments;
  private final long hostEnvironments;
  private final double meanWidth;
  private final long fallbacks;
  private final int threads;
  private final long kernelLaunches;
  private final double meanLaunchLanes;
  private final long kernelsBuilt;
  private final long bytesToDevice;
  private final long bytesFromDevice;
  private final Map<String, Long> counts;
  private final Duration elapsed;
  private final double shareDone;

  Statistics(Budget budget, long answers, long nanoseconds) {
    Counters counters = budget.counters();
    this.backend = counters.backend();
    this.answers = Math.max(answers, budget.counted());
    this.inferences = budget.inferences();
    this.threads = Math.max(1, (int) counters.get(Count.THREADS));
    this.environments = counters.get(Count.ENVIRONMENTS);
    this.meanWidth = counters.meanWidth();
    this.fallbacks = counters.get(Count.FALLBACKS);
    this.kernelLaunches = counters.get(Count.KERNEL_LAUNCHES);
    this.hostEnvironments =
        kernelLaunches == 0
            ? 0
            : Math.max(0, environments - counters.get(Count.DEVICE_ENVIRONMENTS));
    this.meanLaunchLanes = counters.meanLaunchLanes();
    this.kernelsBuilt = counters.get(Count.KERNELS_BUILT);
    this.bytesToDevice = counters.get(Count.BYTES_TO_DEVICE);
    this.bytesFromDevice = counters.get(Count.BYTES_FROM_DEVICE);
    this.counts = Collections.unmodifiableMap(budget.counts());
    this.shareDone = counters.shareDone();
    this.elapsed = Duration.ofNanos(nanoseconds);
  }

  /**
   * The name of the back end that did the work: {@code threads} if sequential machines shared it,
   * and {@code sequential} if one did it alone.
   */
  public String backend() {
    return backend;
  }

  /** The answers found. */
  public long answers() {
    return answers;
  }

  /** The calls and retries of the sequential machine. */
  public long inferences() {
    return inferences;
  }

  /** The lanes created. */
  public long environments() {
    return environments;
  }

  /**
   * The lanes that the host had to make in a search that used an OpenCL device, and otherwise 0.
   */
  public long hostEnvironments() {
    return hostEnvironments;
  }

  /** The mean number of lanes in a lane operation. */
  public double meanWidth() {
    return meanWidth;
  }

  /** How often work that had begun in lanes was handed back to the sequential machine. */
  public long fallbacks() {
    return fallbacks;
  }

  /** The most threads that worked on one search at once. */
  public int threads() {
    return threads;
  }

  /** The OpenCL kernels launched. */
  public long kernelLaunches() {
    return kernelLaunches;
  }

  /** The mean number of lanes in a kernel launch. */
  public double meanLaunchLanes() {
    return meanLaunchLanes;
  }

  /** The OpenCL kernels compiled. */
  public long kernelsBuilt() {
    return kernelsBuilt;
  }

  /** The bytes copied to the OpenCL device. */
  public long bytesToDevice() {
    return bytesToDevice;
  }

  /** The bytes copied from the OpenCL device. */
  public long bytesFromDevice() {
    return bytesFromDevice;
  }

  /**
   * What a strategy other than SLD counts, such as the messages on each channel, by name. The names
   * may change in any release.
   */
  public Map<String, Long> counts() {
    return counts;
  }

  /** The time from the start of the search to this moment, or to its end. */
  public Duration elapsed() {
    return elapsed;
  }

  /** A rough estimate, from 0 to 1, of how much of the search is done. Only lanes can give one. */
  public OptionalDouble shareDone() {
    return Double.isNaN(shareDone) ? OptionalDouble.empty() : OptionalDouble.of(shareDone);
  }

  /** The main figures, for a log. */
  @Override
  public String toString() {
    return answers
        + " answers, "
        + inferences
        + " inferences, "
        + environments
        + " environments and "
        + fallbacks
        + " fallbacks on "
        + backend
        + " in "
        + elapsed.toMillis()
        + " ms";
  }
}
