package org.multilog.core.load;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.multilog.core.db.Clause;
import org.multilog.core.db.ClauseStore;
import org.multilog.core.db.Database;
import org.multilog.core.db.Goals;
import org.multilog.core.db.Predicate;
import org.multilog.core.spi.PredicateProperties;
import org.multilog.core.syntax.Syntax;
import org.multilog.core.syntax.TermWriter;
import org.multilog.core.term.Atom;
import org.multilog.core.term.Functor;
import org.multilog.core.term.Origin;
import org.multilog.core.term.Struct;
import org.multilog.core.term.Term;

/** Finds the calls in a program that nothing defines and that nothing asserts. */
public final class UndefinedPredicates extends GoalWalk {
  private static final Set<String> DEFINING =
      Set.of("assert/1", "asserta/1", "assertz/1", "retractall/1");

  private final Database database;
  private final Syntax syntax;
  private final Set<Functor> asserted = new HashSet<>();
  private final Set<Functor> missingInClause = new LinkedHashSet<>();

  private record Call(Functor callee, Functor caller, Origin origin) {}

  private UndefinedPredicates(Database database, Syntax syntax) {
    this.database = database;
    this.syntax = syntax;
  }

  /** An error for each clause of a source text and each undefined predicate that it calls. */
  public static List<SourceMessage> of(Database database, Syntax syntax, List<Functor> visible) {
    return new UndefinedPredicates(database, syntax).find(visible);
  }

  @Override
  Term visit(Term goal, Functor called) {
    if (!database.predicate(called).isDefined()) {
      missingInClause.add(called);
    } else if (DEFINING.contains(called.toString()) && Goals.is(goal, called)) {
      Term clause = Goals.unqualified(((Struct) goal).arg(0));
      Term head = Goals.is(clause, Functor.CLAUSE) ? ((Struct) clause).arg(0) : clause;
      if (head instanceof Atom || head instanceof Struct) {
        asserted.add(Goals.functor(head));
      }
    }
    return goal;
  }

  @Override
  PredicateProperties properties(Functor functor) {
    return database.properties(functor);
  }

  private List<SourceMessage> find(List<Functor> visible) {
    List<Call> calls = new ArrayList<>();
    for (Predicate predicate : database.ownPredicates()) {
      ClauseStore store = predicate.clauses();
      for (Clause clause : store == null ? List.<Clause>of() : store.clauses()) {
        Origin origin = clause.origin();
        if (origin != null) {
          walk(clause.body());
          for (Functor callee : missingInClause) {
            calls.add(new Call(callee, predicate.functor(), origin));
          }
          missingInClause.clear();
        }
      }
    }
    List<SourceMessage> found = new ArrayList<>();
    for (Call call : calls) {
      if (!asserted.contains(call.callee())) {
        String message =
            "unknown procedure "
                + show(call.callee())
                + ", called by "
                + show(call.caller())
                + Spelling.suggest(call.callee().name().name(), call.callee().arity(), visible);
        found.add(SourceMessage.at(call.origin(), SourceMessage.Severity.ERROR, message));
      }
    }
    return found;
  }

  private String show(Functor functor) {
    return TermWriter.writeq(functor.indicator(), syntax);
  }
}
