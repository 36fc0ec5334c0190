package org.multilog.core.lane;

/**
 * Counts the answers below a lane, with every subset on a device and in any order. It has no
 * effects, so it can be dropped at any moment.
 */
public interface DeviceCount extends AutoCloseable {
  /**
   * The lane at which a search starts: its stage, its columns, and the terms that they refer to.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is only passed on, and never compared.
  record Root(Stage stage, int[] cells, Heap heap) {}

  /** How far it has come. */
  enum Progress {
    RUNNING,
    FINISHED,
    /** A lane needs the host, or the search outgrew the device. The count is worthless. */
    DECLINED
  }

  /**
   * Does a bounded amount of work.
   *
   * @throws BackendFailure if the device fails
   */
  Progress advance();

  long answers();

  /** The lanes that it has made. */
  long environments();

  @Override
  void close();
}
