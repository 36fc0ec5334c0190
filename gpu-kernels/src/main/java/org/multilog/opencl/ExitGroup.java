package org.multilog.opencl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Route;
import org.multilog.core.lane.Stage;
import org.multilog.opencl.driver.Buffer;

/** The exits of one program that lead to one stage. A single launch makes all their children. */
final class ExitGroup {
  final Stage target;
  final List<Integer> exits = new ArrayList<>();

  /** The most words of the heap that one of its children needs. */
  int heapWords;

  private final List<Integer> chain = new ArrayList<>();
  private @Nullable Buffer routes;

  ExitGroup(Stage target) {
    this.target = target;
  }

  @SuppressWarnings("EnumOrdinal") // The kernel defines the kinds in the same order.
  void add(int exit, Route route) {
    exits.add(exit);
    heapWords = Math.max(heapWords, route.heapWords());
    chain.addAll(List.of(exit, route.moves().size()));
    for (Route.Move move : route.moves()) {
      chain.addAll(List.of(move.kind().ordinal(), move.place(), move.register(), move.constant()));
    }
  }

  /** The routes as {@code tree.cl} reads them. They are sent when a child first takes one. */
  Buffer routes(Queue queue) {
    if (routes == null) {
      routes = queue.upload(chain.stream().mapToInt(Integer::intValue).toArray());
    }
    return routes;
  }
}
