package org.multilog.core.lane;

import java.util.List;

/** A way to run lane programs. Those outside this module are found through a service loader. */
public interface LaneBackend {
  /** The name by which a user chooses it. */
  String name();

  /** What it could run on here, usable or not. */
  List<BackendDevice> devices();

  /**
   * A runner for one thread.
   *
   * @param device an index into {@link #devices} or part of a name, and empty for the best
   * @throws BackendFailure if there is no such device, or it is unusable
   */
  Runner open(String device, Counters counters);

  /** The width at which it runs best. */
  int width();

  /** Runs programs for one thread. */
  interface Runner extends AutoCloseable {
    /**
     * Fills the first {@code lanes} entries of each output from those of the inputs.
     *
     * @throws BackendFailure if the device fails
     */
    void run(LaneProgram program, int[][] inputs, int[][] outputs, int lanes, Heap heap);

    /** Whether it gains by the sections of a program. */
    default boolean packsSections() {
      return false;
    }

    @Override
    default void close() {}
  }
}
