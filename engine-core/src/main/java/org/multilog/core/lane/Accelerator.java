package org.multilog.core.lane;

/** A back end with a memory of its own, which can also keep a whole search there. */
public interface Accelerator extends LaneBackend {
  /** Whether it has a usable device that is faster than the CPU. */
  boolean outrunsHost();

  /**
   * Starts a search from a lane whose stage has work.
   *
   * @throws BackendFailure if there is no such device, or it fails
   */
  DeviceSearch search(String device, DeviceSearch.Request request, Counters counters);
}
