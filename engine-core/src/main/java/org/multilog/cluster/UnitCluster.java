package org.multilog.cluster;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.cluster.wire.Encoder;
import org.multilog.core.engine.Engine;
import org.multilog.core.lane.BackendFailure;
import org.multilog.core.load.Loader;
import org.multilog.core.load.SourceMessage;
import org.multilog.core.region.Cluster;
import org.multilog.core.region.Part;
import org.multilog.core.strategy.Answers;
import org.multilog.core.strategy.Dot;
import org.multilog.core.strategy.QueryStrategy;
import org.multilog.core.strategy.Task;
import org.multilog.core.term.Term;
import org.multilog.core.unit.UnitStrategy;

/** The cluster of one query under unit resolution, which takes the place of the strategy. */
record UnitCluster(Platform platform, Engine engine) implements Cluster, QueryStrategy {
  @Override
  public Answers start(Term goal, Task task) {
    try {
      return new Rounds(platform, engine, goal, task);
    } catch (Encoder.Immovable stream) {
      throw new BackendFailure("Spark cannot run this program: " + stream.getMessage());
    }
  }

  @Override
  public List<SourceMessage> check(Task task) {
    return local().check(task);
  }

  @Override
  public Dot draw(Term goal, Task task) {
    return local().draw(goal, task);
  }

  /** The joins of a process stay in its partition. */
  @Override
  public boolean wants(long lanes, long nanos) {
    return false;
  }

  @Override
  public @Nullable Remote takeOver(Part whole, boolean counted) {
    return null;
  }

  private QueryStrategy local() {
    return new UnitStrategy(engine.service(Loader.class).distribution(), engine.settings().disj());
  }
}
