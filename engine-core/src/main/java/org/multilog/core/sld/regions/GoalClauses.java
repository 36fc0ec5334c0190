package org.multilog.core.sld.regions;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.multilog.core.db.Database;
import org.multilog.core.db.Predicate;
import org.multilog.core.sld.Frame;
import org.multilog.core.sld.code.Instruction;
import org.multilog.core.term.Origin;
import org.multilog.core.term.PrologError;
import org.multilog.core.term.Term;
import org.multilog.core.term.Terms;

/**
 * The latest {@link GoalClause}s of some machines. A goal that differs only in its data gets the
 * same clause again, and so its compiled code. Any thread may call it.
 */
final class GoalClauses {
  /** Stands for no clause of the program, since a clause without an origin counts as asserted. */
  private static final Origin NOWHERE = new Origin("", -1, -1);

  private static final int KEPT = 32;

  private record Known(Term body, Origin origin, Predicate predicate) {}

  private final Database database;
  private final Deque<Known> latest = new ArrayDeque<>();

  GoalClauses(Database database) {
    this.database = database;
  }

  /** The state that runs a goal as if it stood in a clause of the program, or in none. */
  Frame enter(Term goal, @Nullable Origin origin, Frame continuation) {
    GoalClause clause = new GoalClause(goal, database);
    Predicate predicate = predicateOf(clause, origin == null ? NOWHERE : origin);
    return new Frame(
        new Instruction.Enter(predicate), continuation, clause.arguments.toArray(new Term[0]));
  }

  /** An error of such a goal as the program's own clauses would have raised it. */
  static PrologError restored(PrologError error) {
    return NOWHERE.equals(error.origin()) ? new PrologError(error.ball()) : error;
  }

  private synchronized Predicate predicateOf(GoalClause clause, Origin origin) {
    for (Known known : latest) {
      if (known.origin.equals(origin) && Terms.isVariant(known.body, clause.body)) {
        return known.predicate;
      }
    }
    Predicate predicate = GoalClause.define(clause.head.toArray(new Term[0]), clause.body, origin);
    latest.addFirst(new Known(clause.body, origin, predicate));
    if (latest.size() > KEPT) {
      latest.removeLast();
    }
    return predicate;
  }
}
