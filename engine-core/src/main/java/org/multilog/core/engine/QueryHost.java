package org.multilog.core.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.multilog.core.builtin.control.BacktrackableVariables;
import org.multilog.core.builtin.control.Flags;
import org.multilog.core.builtin.control.GlobalVariables;
import org.multilog.core.db.Database;
import org.multilog.core.io.CurrentStreams;
import org.multilog.core.io.Streams;
import org.multilog.core.lane.Counters;
import org.multilog.core.load.LoadState;
import org.multilog.core.load.SourceMessage;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.sld.Host;
import org.multilog.core.spi.ModuleNames;
import org.multilog.core.tabling.QueryTables;
import org.multilog.core.tabling.Tables;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Footprint;
import org.multilog.core.term.Functor;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;
import org.multilog.core.view.View;

/** An engine as one query sees it: the shared services, and the few that are the query's own. */
final class QueryHost implements Host {
  private final Engine engine;
  private final Database database;
  private final SourceMessage.Listener listener;
  private final View view;
  private final Budget budget;
  private final int query;
  private final Map<Class<?>, Object> known = new ConcurrentHashMap<>();

  QueryHost(Engine engine, View view, Budget budget) {
    this.engine = engine;
    this.query = engine.nextQuery();
    this.database = engine.service(Database.class);
    this.listener = engine.settings().listener();
    this.view = view;
    this.budget = budget;
    known.put(View.class, view);
  }

  @Override
  public Database database() {
    return database;
  }

  @Override
  public int query() {
    return query;
  }

  @Override
  public void measure(Footprint footprint) {
    database.measure(footprint, query);
    view.measure(footprint, query);
    footprint.addBytes(budget.kept());
    for (Object service : known.values()) {
      if (service instanceof Footprint.Holder holder) {
        holder.measure(footprint);
      }
    }
    if (engine.services.inUse(Tables.class) instanceof Tables tables) {
      tables.measure(footprint, query);
    }
  }

  @Override
  public int hotCalls() {
    return engine.hotCalls;
  }

  @Override
  public <T> T service(Class<T> type) {
    Object service = known.get(type);
    if (service == null) {
      service = find(type);
      known.put(type, service);
    }
    return type.cast(service);
  }

  @Override
  public void unknownProcedure(Functor functor) {
    Term indicator = ModuleNames.indicator(functor);
    Term formal = Struct.of("existence_error", Atom.of("procedure"), indicator);
    Term ball = Struct.of("error", formal, indicator);
    String action = service(Flags.class).unknown();
    if (action.equals("error")) {
      throw new PrologError(ball);
    }
    if (action.equals("warning")) {
      listener.report(
          new SourceMessage(SourceMessage.Severity.WARNING, "", 0, 0, engine.describe(ball)));
    }
  }

  /** Lets go of what the query holds in the engine for as long as it runs. */
  void close() {
    view.close();
    if (known.get(CurrentStreams.class) instanceof CurrentStreams streams) {
      streams.end(/* closingAll= */ budget.isIsolated());
    }
  }

  private Object find(Class<?> type) {
    if (type == LoadState.class) {
      return new LoadState();
    }
    if (type == GlobalVariables.class && budget.isIsolated()) {
      return engine.service(GlobalVariables.class).copy();
    }
    if (type == Counters.class) {
      return budget.counters();
    }
    if (type == LaneSettings.class) {
      return engine.settings().lanes();
    }
    if (type == QueryTables.class) {
      return new QueryTables(engine.service(Tables.class), view, query);
    }
    if (type == CurrentStreams.class) {
      return new CurrentStreams(engine.service(Streams.class));
    }
    return type == BacktrackableVariables.class
        ? new BacktrackableVariables()
        : engine.service(type);
  }
}
