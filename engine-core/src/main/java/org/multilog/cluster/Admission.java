package org.multilog.cluster;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multilog.core.analysis.Impurity;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.engine.Settings;
import org.multilog.core.engine.TablingAnalysis;
import org.multilog.core.engine.UnstartedSearch;
import org.multilog.core.load.LoadFailure;
import org.multilog.core.load.SourceMessage;
import org.multilog.core.region.Definition;
import org.multilog.core.region.LaneSettings;
import org.multilog.core.region.Program;
import org.multilog.core.spi.Effect;
import org.multilog.core.strategy.Refusals;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermWriter;
import org.multilog.core.syntax.WriteOptions;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;

/** Refuses a query that could not run on any executor, any number of times. */
final class Admission implements Program {
  private final Database database;
  private final Program throughTables;

  private Admission(Database database) {
    this.database = database;
    throughTables = new TablingAnalysis(database, 1);
  }

  /** Throws a {@link LoadFailure} that names the goal at fault, if there is one. */
  static void check(UnstartedSearch search) {
    Settings settings = search.engine().settings();
    if (!List.of(Settings.SLD, "unit").contains(settings.strategy())) {
      throw refusal(null, "the " + settings.strategy() + " strategy");
    }
    if (settings.lanes().width() == LaneSettings.ALL) {
      throw refusal(null, "lanes of unbounded width");
    }
    Goals.requireAcyclic(search.goal());
    Database database = search.engine().service(Database.class);
    Impurity culprit = Impurity.in(search.goal(), new Admission(database));
    if (culprit != null) {
      WriteOptions options = WriteOptions.canonical(culprit.goal()).ignoreOperators(false);
      String goal =
          TermWriter.write(culprit.goal(), search.engine().service(Syntax.class), options);
      boolean inJava = database.predicate(culprit.functor()).isHosted();
      throw refusal(
          culprit.origin(),
          goal + (inJava ? ", which is written in Java" : ", which changes or reads state"));
    }
  }

  @Override
  public Definition definition(Functor functor) {
    return database.predicate(functor).isHosted()
        ? new Definition.Control(Effect.STATE)
        : throughTables.definition(functor);
  }

  @Override
  public long version() {
    return database.version();
  }

  private static LoadFailure refusal(@Nullable Origin place, String what) {
    return new LoadFailure(
        List.of(Refusals.at(place, SourceMessage.Severity.ERROR, "Spark cannot run " + what)));
  }
}
