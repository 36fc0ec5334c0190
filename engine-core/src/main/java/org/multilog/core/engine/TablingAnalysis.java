package org.multilog.core.engine;

import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.multilog.core.analysis.Effects;
import org.multilog.core.db.Database;
import org.multilog.core.db.Predicate;
import org.multilog.core.region.Definition;
import org.multilog.core.region.Program;
import org.multilog.core.sld.Control;
import org.multilog.core.tabling.TabledPredicate;
import org.multilog.core.tabling.Tables;
import org.multilog.core.tabling.TablingBuiltin;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;

/** Reads tabled code through its tables. It may use all threads if it has no side effects. */
public final class TablingAnalysis implements Tables.Analysis, Program {
  private static final Definition HARMLESS = new Definition.Control(Control.NEGATION.properties());
  private static final Functor NEGATION = Functor.of("tnot", 1);

  private final Database database;
  private final int threads;
  private @Nullable Effects effects;

  public TablingAnalysis(Database database, int threads) {
    this.database = database;
    this.threads = threads;
  }

  @Override
  public synchronized int threadsFor(Term goal) {
    return threads > 1 && effects().isFreeOfSideEffects(goal) ? threads : 1;
  }

  @Override
  public synchronized @Nullable Set<Predicate> reachedBy(Term goal) {
    if (!effects().isFreeOfSideEffects(goal)) {
      return null;
    }
    return effects().reachedBy(goal).stream().map(database::predicate).collect(Collectors.toSet());
  }

  @Override
  public Definition definition(Functor functor) {
    // Even where it is not used, handing it out makes the version follow the predicate.
    Definition plain = database.definition(functor);
    Predicate predicate = database.predicate(functor);
    if (predicate.tabling() instanceof TabledPredicate tabled) {
      return tabled.code();
    }
    boolean onlyDelays =
        predicate.builtin() instanceof TablingBuiltin builtin && builtin.touchesOnlyDelays();
    if (onlyDelays) {
      return new Definition.Unknown();
    }
    return functor == NEGATION && predicate.isSystem() ? HARMLESS : plain;
  }

  @Override
  public long version() {
    return database.version();
  }

  private Effects effects() {
    if (effects == null) {
      effects = new Effects(this);
    }
    return effects;
  }
}
