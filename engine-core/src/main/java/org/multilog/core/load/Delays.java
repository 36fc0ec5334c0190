package org.multilog.core.load;

import java.util.List;
import java.util.Set;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Predicate;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Term;

/** Finds out whether the well-founded semantics could leave an answer undefined. */
public final class Delays extends GoalWalk {
  private static final Set<Functor> DELAYING =
      Set.of(Functor.of("tnot", 1), Functor.of("undefined", 0));

  private final Database database;
  private boolean found;

  private Delays(Database database) {
    this.database = database;
  }

  /** Whether a goal, or any clause of the program, is seen to call what delays. */
  public static boolean arePossible(Term goal, Database database) {
    Delays walk = new Delays(database);
    walk.walk(goal);
    for (Predicate predicate : database.ownPredicates()) {
      ClauseStore store = predicate.clauses();
      for (Clause clause : store == null ? List.<Clause>of() : store.clauses()) {
        walk.walk(clause.body());
      }
    }
    return walk.found;
  }

  @Override
  Term visit(Term goal, Functor called) {
    found |= DELAYING.contains(called) && database.predicate(called).isSystem();
    return goal;
  }

  @Override
  PredicateProperties properties(Functor functor) {
    return database.properties(functor);
  }
}
