package org.multilog.cluster;

import java.util.List;
import java.util.function.BiConsumer;

/** Where the tasks of one region run. */
public interface TaskExecutors extends AutoCloseable {
  /** The number of tasks to keep running. It changes as executors come and go. */
  int cores();

  /** The most bytes that a task can return. */
  int mostResultBytes();

  /**
   * Starts a task for each order. The receiver gets each one's outcome once, on any thread. It is
   * empty if it was more than a task can return.
   */
  void submit(List<byte[]> specs, BiConsumer<Integer, byte[]> receiver);

  /** Throws if a task has been given up. */
  void check();

  /** Stops the tasks that have not ended. */
  @Override
  void close();
}
