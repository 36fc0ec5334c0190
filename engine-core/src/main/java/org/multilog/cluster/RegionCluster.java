package org.multilog.cluster;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multilog.core.engine.UnstartedSearch;
import org.multilog.core.region.Cluster;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.Part;
import org.multilog.core.view.View;
import org.multilog.core.view.Views;

/** The cluster of one query under SLD. It opens a large region on the driver and dispatches it. */
final class RegionCluster implements Cluster {
  /** A query's later regions get this many short slices on the driver, since a job has a price. */
  private static final int SLICES_ON_THE_DRIVER = 2;

  private final UnstartedSearch search;
  private final SlicingPolicy slicing;
  private final Platform platform;
  private @Nullable Shipment shipment;
  private boolean warned;

  /** The program as the executors have it. */
  private record Shipment(
      long version, ProgramBroadcast broadcast, Supplier<TaskExecutors> executors) {}

  RegionCluster(UnstartedSearch search, SlicingPolicy slicing, Platform platform) {
    this.search = search;
    this.slicing = slicing;
    this.platform = platform;
  }

  @Override
  public boolean wants(long lanes, long nanos) {
    return lanes >= slicing.lanes()
        && (shipment == null || nanos > SLICES_ON_THE_DRIVER * slicing.shortSlice());
  }

  @Override
  public @Nullable Remote takeOver(Part whole, boolean counted) {
    Dispatch dispatch = dispatch(whole, counted ? Wanted.COUNT : Wanted.ANSWERS);
    if (dispatch != null) {
      return new RemoteRegion(dispatch, ship().broadcast, search.budget());
    }
    if (!warned) {
      warned = true;
      search
          .budget()
          .warn("a search stays on the driver: a cut, catch or findall holds it together");
    }
    return null;
  }

  /** Starts a region on the executors, or gives null if it cannot be divided. */
  @Nullable Dispatch dispatch(Part whole, Wanted wanted) {
    Shipment program = ship();
    TaskExecutors executors = program.executors.get();
    TaskSpec spec = Dispatch.opening(whole, wanted, slicing, executors.cores());
    TaskResult opened = SearchTask.run(program.broadcast, spec, search.budget());
    boolean undivided =
        opened.pieces().stream()
            .anyMatch(piece -> piece instanceof Piece.Unsearched left && left.tries() > 0);
    return undivided
        ? null
        : new Dispatch(opened, program.broadcast, executors, wanted, slicing, search.budget());
  }

  private Shipment ship() {
    View running = search.budget().view();
    if (running != null) {
      return ship(running);
    }
    try (View view = search.engine().service(Views.class).open(/* isolated= */ true)) {
      return ship(view);
    }
  }

  private Shipment ship(View view) {
    long version = view.version();
    if (shipment == null || shipment.version != version) {
      LaneSettings lanes = search.engine().settings().lanes();
      ProgramBroadcast broadcast =
          new ProgramBroadcast(lanes, search.budget().memory(), ProgramSnapshot.forLanes(view));
      shipment = new Shipment(version, broadcast, platform.broadcast(broadcast));
    }
    return shipment;
  }
}
