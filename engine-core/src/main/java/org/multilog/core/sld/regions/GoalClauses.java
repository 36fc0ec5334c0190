package org.multilog.core.sld.regions;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Database;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Term;
import org.multilog.core.term.walk.Terms;

/**
 * The latest {@link GoalClause}s of some machines. A goal that differs only in its data gets the
 * same clause again, and so its compiled code. Any thread may call it.
 */
final class GoalClauses {
  private static final int KEPT = 32;

  private record Known(Term body, @Nullable Origin origin, Predicate predicate) {}

  private final Database database;
  private final Deque<Known> latest = new ArrayDeque<>();

  GoalClauses(Database database) {
    this.database = database;
  }

  /** The state that runs a goal as if it stood in a clause of the program, or in none. */
  Frame enter(Term goal, @Nullable Origin origin, Frame continuation) {
    GoalClause clause = new GoalClause(goal, database);
    Predicate predicate = predicateOf(clause, origin);
    return new Frame(
        new Instruction.Enter(predicate), continuation, clause.arguments.toArray(new Term[0]));
  }

  private synchronized Predicate predicateOf(GoalClause clause, @Nullable Origin origin) {
    for (Known known : latest) {
      if (Objects.equals(known.origin, origin) && Terms.isVariant(known.body, clause.body)) {
        return known.predicate;
      }
    }
    Predicate predicate =
        GoalClause.define(clause.head.toArray(new Term[0]), clause.body, origin, database);
    latest.addFirst(new Known(clause.body, origin, predicate));
    if (latest.size() > KEPT) {
      latest.removeLast();
    }
    return predicate;
  }
}
