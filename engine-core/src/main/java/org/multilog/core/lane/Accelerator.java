package org.multilog.core.lane;

/** A back end with a memory of its own, which can also count a whole search there. */
public interface Accelerator extends LaneBackend {
  /** Whether it has a usable device that is faster than the CPU. */
  boolean outrunsHost();

  /**
   * Starts to count from a lane whose stage has work.
   *
   * @param width the most lanes in a subset, or 0 for what suits the device
   * @param memory the most bytes that it may hold
   * @throws BackendFailure if there is no such device, or it fails
   */
  DeviceCount count(
      String device, DeviceCount.Root root, int width, long memory, Counters counters);
}
