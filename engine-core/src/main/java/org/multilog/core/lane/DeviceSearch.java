package org.multilog.core.lane;

import java.util.List;

/**
 * Counts or lists the answers below a lane, with every subset on a device. It has no effects, so it
 * can be dropped at any moment. Any call may wait for a driver for ever.
 */
public interface DeviceSearch extends AutoCloseable {
  /**
   * The lane at which a search starts: its stage, its columns, and the terms that they refer to.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is only passed on, and never compared.
  record Root(Stage stage, int[] cells, Heap heap) {}

  /** What is wanted of the answers. */
  enum Demand {
    COUNT,
    /** All of them, in the order of Prolog. Each stage must then keep its work and its routes. */
    ALL,
    /** The same, but the first few may be enough. */
    FIRST
  }

  /**
   * What to search for, and with how much.
   *
   * @param width the most lanes in a subset, or 0 for what suits the device
   * @param deviceMemory the most bytes that it may hold on the device
   * @param hostMemory the same for answers that wait for their turn on the host
   */
  record Request(Root root, Demand demand, int width, long deviceMemory, long hostMemory) {}

  /**
   * A lane that has left the device.
   *
   * @param words a heap of its own, which holds its terms
   * @param firstCell where its columns start among those words
   */
  @SuppressWarnings("ArrayRecordComponent") // It is only passed on, and never compared.
  record Answer(Stage stage, int[] words, int firstCell) {}

  /** How far it has come. */
  enum Progress {
    RUNNING,
    FINISHED,
    /** A lane needs the host, or the search outgrew the device. Answers that it gave still hold. */
    DECLINED
  }

  /**
   * Does a bounded amount of work.
   *
   * @throws BackendFailure if the device fails
   */
  Progress advance();

  /** The answers that the last step has shown to be the next ones, in order. */
  List<Answer> takeAnswers();

  /** The number of answers, once a search that only counts has finished. */
  long count();

  @Override
  void close();
}
