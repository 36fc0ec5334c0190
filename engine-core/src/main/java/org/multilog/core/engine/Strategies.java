package org.multilog.core.engine;

import java.util.List;
import org.multilog.core.coalp.Coalp;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.load.Loader;
import org.multilog.core.load.SourceMessage;
import org.multilog.core.strategy.Answers;
import org.multilog.core.strategy.QueryStrategy;
import org.multilog.core.strategy.Task;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.term.Term;
import org.multilog.core.unit.UnitStrategy;
import org.multilog.core.view.View;

/** An engine's strategy, if that is not SLD. An engine that uses SLD never loads this class. */
final class Strategies {
  private final Engine engine;
  private final Database database;
  private final Settings settings;

  Strategies(Engine engine, Database database, Settings settings) {
    this.engine = engine;
    this.database = database;
    this.settings = settings;
    database.define(new StrategyCall(this));
  }

  Answers start(Term goal, Budget budget) {
    QueryStrategy strategy = budget.cluster() instanceof QueryStrategy remote ? remote : chosen();
    return strategy.start(goal, task(budget));
  }

  List<SourceMessage> check(Budget budget) {
    return chosen().check(task(budget));
  }

  String draw(Term goal, Budget budget) {
    Goals.requireAcyclic(goal);
    return chosen().draw(goal, task(budget)).toString();
  }

  private QueryStrategy chosen() {
    return switch (settings.strategy()) {
      case "coalp" -> new Coalp(settings.unguarded());
      case "unit" -> new UnitStrategy(engine.service(Loader.class).distribution(), settings.disj());
      default -> throw new IllegalArgumentException("not a strategy: " + settings.strategy());
    };
  }

  private Task task(Budget budget) {
    View running = budget.view();
    View view = running != null ? running : engine.views.latest();
    return new Task(
        database,
        view,
        engine.service(Syntax.class),
        settings.lanes(),
        settings.steps(),
        budget,
        budget.counters(),
        budget.startCounts(),
        () -> engine.sequentialMachine(view, budget));
  }
}
