package org.multilog.opencl;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.lane.DeviceSearch;
import org.multilog.opencl.driver.DriverGate;

/**
 * A search on a device. A count takes one {@link Traversal}. A listing takes one for each {@link
 * Window}, whose answers are sorted on the host when it ends.
 */
final class OpenClSearch implements DeviceSearch {
  private final Queue queue;
  private final Traversal traversal;
  private final @Nullable Window window;
  private List<Answer> answers = List.of();

  /** Closing the search closes the queue. */
  OpenClSearch(Queue queue, long hotWork, Request request) {
    this.queue = queue;
    window =
        request.demand() == Demand.COUNT
            ? null
            : new Window(request.hostMemory(), request.demand() == Demand.FIRST);
    traversal = new Traversal(queue, new Launcher(queue, hotWork), request, window);
  }

  @Override
  public Progress advance() {
    try {
      return DriverGate.inside(this::step);
    } catch (BackendFailure fault) {
      queue.context.fail();
      throw fault;
    }
  }

  private Progress step() {
    Progress progress = traversal.step();
    if (window == null || progress != Progress.FINISHED) {
      return progress;
    }
    answers = window.takeAnswers();
    if (window.isLast()) {
      return Progress.FINISHED;
    } else if (!window.moveOn()) {
      return Progress.DECLINED;
    }
    traversal.restart();
    return Progress.RUNNING;
  }

  @Override
  public List<Answer> takeAnswers() {
    List<Answer> taken = answers;
    answers = List.of();
    return taken;
  }

  @Override
  public long count() {
    return traversal.counted();
  }

  @Override
  public void close() {
    DriverGate.inside(
        () -> {
          queue.close();
          return queue;
        });
  }
}
