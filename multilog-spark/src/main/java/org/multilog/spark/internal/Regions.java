package org.multilog.spark.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Database;
import org.multilog.core.engine.Standby;
import org.multilog.core.region.Cluster;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.Part;

/** The cluster of one query under SLD. It opens a large region on the driver and dispatches it. */
final class Regions implements Cluster {
  /** A query's later regions get this many short slices on the driver, since a job has a price. */
  private static final int SLICES_ON_THE_DRIVER = 2;

  private final Standby search;
  private final Pace pace;
  private final Platform platform;
  private @Nullable Shipment shipment;
  private boolean warned;

  /** The program as the executors have it. */
  private record Shipment(long version, Image image, Supplier<Executors> executors) {}

  Regions(Standby search, Pace pace, Platform platform) {
    this.search = search;
    this.pace = pace;
    this.platform = platform;
  }

  @Override
  public boolean wants(long lanes, long nanos) {
    return lanes >= pace.lanes()
        && (shipment == null || nanos > SLICES_ON_THE_DRIVER * pace.shortSlice());
  }

  @Override
  public @Nullable Remote takeOver(Part whole, boolean counted) {
    Dispatch dispatch = dispatch(whole, counted ? Wanted.COUNT : Wanted.ANSWERS);
    if (dispatch != null) {
      return new RemoteRegion(dispatch, ship().image, search.budget());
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
    Executors executors = program.executors.get();
    Order order = Dispatch.opening(whole, wanted, pace, executors.cores());
    Outcome opened = Errand.run(program.image, order, search.budget());
    boolean undivided =
        opened.pieces().stream()
            .anyMatch(piece -> piece instanceof Piece.Unsearched left && left.tries() > 0);
    return undivided ? null : new Dispatch(opened, executors, wanted, pace, search.budget());
  }

  private Shipment ship() {
    Database database = search.engine().service(Database.class);
    long version = database.version();
    if (shipment == null || shipment.version != version) {
      LaneSettings lanes = search.engine().settings().lanes();
      Image image = new Image(lanes, search.budget().memory(), Snapshot.forLanes(database));
      shipment = new Shipment(version, image, platform.broadcast(image));
    }
    return shipment;
  }
}
