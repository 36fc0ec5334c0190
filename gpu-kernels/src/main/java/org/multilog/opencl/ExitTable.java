package org.multilog.opencl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.lane.Route;
import org.multilog.core.lane.Stage;
import org.multilog.opencl.driver.Buffer;

/** The exits of one program on the device, grouped by where they lead. */
final class ExitTable {
  final Stage.Work work;
  final Buffer exitRegisters;

  private final @Nullable Route[] routes;
  private List<ExitGroup> exitGroups = List.of();

  ExitTable(Stage.Work work, Queue queue) {
    this.work = work;
    exitRegisters = queue.upload(work.exitRegisters());
    routes = new Route[work.exits()];
  }

  /** Exit groups for every exit, which are made anew when one has been linked to another stage. */
  @SuppressWarnings("ReferenceEquality") // A route stays the same object until it changes.
  List<ExitGroup> exitGroups() {
    boolean changed = false;
    for (int exit = 0; exit < routes.length; exit++) {
      Route route = work.route(exit);
      changed |= route != routes[exit];
      routes[exit] = route;
    }
    if (changed) {
      Map<Stage, ExitGroup> byTarget = new LinkedHashMap<>();
      for (int exit = 0; exit < routes.length; exit++) {
        Route route = Objects.requireNonNull(routes[exit]);
        byTarget.computeIfAbsent(route.target(), ExitGroup::new).add(exit, route);
      }
      exitGroups = List.copyOf(byTarget.values());
    }
    return exitGroups;
  }
}
