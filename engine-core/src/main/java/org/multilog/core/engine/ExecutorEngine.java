package org.multilog.core.engine;

import java.io.InputStream;
import java.io.Writer;
import org.multilog.core.db.Database;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.sld.DisjMode;
import org.multilog.core.spi.Permissions;
import org.multilog.core.strategy.Task;
import org.multilog.core.syntax.Syntax;

/** An engine on another machine of a cluster. It runs only pure goals, so it has no streams. */
public final class ExecutorEngine {
  private final Engine engine;

  /** An engine with an empty database. */
  public ExecutorEngine(LaneSettings lanes, long memory) {
    engine =
        new Engine(
            new Settings(
                lanes,
                DisjMode.OFF,
                Settings.SLD,
                Task.ENDLESS,
                /* unguarded= */ false,
                memory,
                new Permissions(false, false, false),
                InputStream.nullInputStream(),
                Writer.nullWriter(),
                Writer.nullWriter(),
                unheard -> {}));
  }

  public Engine engine() {
    return engine;
  }

  /** What a strategy needs to run here, with limits and counts of its own. */
  public Task task() {
    Budget budget = engine.budget(null);
    return new Task(
        engine.service(Database.class),
        engine.views.latest(),
        engine.service(Syntax.class),
        engine.settings().lanes(),
        Task.ENDLESS,
        budget,
        budget.counters(),
        budget.startCounts(),
        () -> engine.sequentialMachine(engine.views.latest(), budget));
  }
}
